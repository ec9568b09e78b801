package dev.understory.runtime.kind;

import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Whoever has added some kinds: a plug-in, or the program itself. All of a plug-in's code is called through this. */
public final class Provider {
    public static final Provider BUILT_IN = new Provider("Understory", failure -> {});

    private final String name;
    private final Consumer<String> onFailure;
    private final List<Runnable> removals = new CopyOnWriteArrayList<>();
    private final AtomicBoolean isOn = new AtomicBoolean(true);

    /** {@code onFailure} hears, on any thread, why it has been switched off. */
    public Provider(String name, Consumer<String> onFailure) {
        this.name = name;
        this.onFailure = onFailure;
    }

    public String name() {
        return name;
    }

    public boolean isBuiltIn() {
        return equals(BUILT_IN);
    }

    public boolean isOn() {
        return isOn.get();
    }

    void onRemoval(Runnable removal) {
        removals.add(removal);
    }

    /** Takes all that it has added out of the registries. */
    public void remove() {
        isOn.set(false);
        removals.forEach(Runnable::run);
    }

    /** A refusal of bad input passes through. After any other fault a plug-in is off, and an {@link InputException} says so. */
    public <T> T call(Supplier<T> work) {
        if (isBuiltIn()) {
            return work.get();
        }
        if (!isOn()) {
            throw new InputException("the plug-in " + name + " is switched off");
        }
        try {
            return Objects.requireNonNull(work.get(), "it returned null");
        } catch (InputException | CancellationException refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError | ServiceConfigurationError e) {
            throw new InputException(switchOff(e));
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** For work that has nobody to refuse, such as a tick or a frame. A plug-in that throws anything is off, and gives nothing. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        if (isBuiltIn()) {
            return Optional.of(work.get());
        }
        try {
            return Optional.of(call(work));
        } catch (InputException e) {
            switchOff(e);
            return Optional.empty();
        }
    }

    /** Returns the words for it. */
    public String switchOff(Throwable fault) {
        String where = Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        String message = "the plug-in " + name + " has failed and is switched off: "
                + (fault instanceof InputException ? fault.getMessage() : fault + where);
        if (isOn.getAndSet(false)) {
            remove();
            onFailure.accept(message);
        }
        return message;
    }
}
