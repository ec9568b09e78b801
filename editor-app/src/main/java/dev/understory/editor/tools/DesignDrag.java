package dev.understory.editor.tools;

import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LiveChange;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A drag that changes the design as it goes. A place that will not do is skipped, and the last good one stays. */
@Internal
public final class DesignDrag implements Gesture {
    /** A click wobbles by less than this angle, in radians, and must not move what it selects. */
    private static final double SLACK = 0.005;

    private final Session session;
    private final Pointer start;
    private final Function<Pointer, Optional<DesignCommand>> commandFor;
    private final AtomicReference<@Nullable DesignCommand> latest = new AtomicReference<>();
    private boolean hasMoved;

    // These belong to the GL thread.
    private @Nullable LiveChange change;
    private @Nullable InputException refusal;

    private DesignDrag(Session session, Pointer start, Function<Pointer, Optional<DesignCommand>> commandFor) {
        this.session = session;
        this.start = start;
        this.commandFor = commandFor;
    }

    public static DesignDrag following(
            Session session, Pointer start, Function<Pointer, Optional<DesignCommand>> commandFor) {
        return new DesignDrag(session, start, commandFor);
    }

    /** One that goes by the place on the ground under the pointer. */
    public static DesignDrag overGround(Session session, Pointer start, Function<WorldPoint, DesignCommand> commandAt) {
        return following(session, start, pointer -> pointer.place().map(place -> deferred(commandAt, place)));
    }

    /** The same, which acts on a first place at once. */
    public static DesignDrag overGround(
            Session session, Pointer start, WorldPoint first, Function<WorldPoint, DesignCommand> commandAt) {
        return overGround(session, start, commandAt).startingWith(deferred(commandAt, first));
    }

    /** Making a command may refuse the place too, which must count as applying it does. */
    private static DesignCommand deferred(Function<WorldPoint, DesignCommand> commandAt, WorldPoint place) {
        return new DesignCommand() {
            @Override
            public String label() {
                return commandAt.apply(place).label();
            }

            @Override
            public Design applyTo(LiveWorld live) {
                return commandAt.apply(place).applyTo(live);
            }
        };
    }

    /** Acts at once, without waiting for the pointer to move. */
    public DesignDrag startingWith(DesignCommand command) {
        if (latest.getAndSet(command) == null) {
            session.edit(this::attempt);
        }
        return this;
    }

    @Override
    public void update(Pointer pointer) {
        hasMoved |= pointer.ray().direction().distance(start.ray().direction()) > SLACK;
        if (hasMoved) {
            commandFor.apply(pointer).ifPresent(this::startingWith);
        }
    }

    private void attempt(Document document) {
        DesignCommand command = Objects.requireNonNull(latest.getAndSet(null));
        change = change == null ? new LiveChange(document, command.label()) : change;
        try {
            change.attempt(command);
        } catch (InputException e) {
            refusal = e;
        }
    }

    @Override
    public void rest(double seconds) {
        // Time makes no difference to it.
    }

    @Override
    public void end(double seconds) {
        session.edit(document -> {
            if (change != null && !change.commit() && refusal != null) {
                throw refusal;
            }
        });
    }

    @Override
    public void cancel() {
        session.edit(document -> Optional.ofNullable(change).ifPresent(LiveChange::cancel));
    }
}
