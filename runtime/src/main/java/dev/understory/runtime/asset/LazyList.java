package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list whose items are read or made each time that they are asked for. It equals only itself, so comparing it reads nothing. */
@Internal
public final class LazyList<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> items;

    public LazyList(int size, IntFunction<T> items) {
        this.size = size;
        this.items = items;
    }

    @Override
    public T get(int index) {
        return items.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
