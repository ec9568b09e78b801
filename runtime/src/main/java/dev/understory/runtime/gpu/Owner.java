package dev.understory.runtime.gpu;

import java.util.ArrayDeque;
import java.util.Deque;

/** A resource scope. Owns several objects, and closes them in the reverse of the order in which they came. */
public final class Owner implements AutoCloseable {
    private final Deque<AutoCloseable> owned = new ArrayDeque<>();

    public <T extends AutoCloseable> T own(T object) {
        owned.push(object);
        return object;
    }

    @Override
    public void close() {
        while (!owned.isEmpty()) {
            try {
                owned.pop().close();
            } catch (Exception e) {
                throw new IllegalStateException("Could not release a resource", e);
            }
        }
    }
}
