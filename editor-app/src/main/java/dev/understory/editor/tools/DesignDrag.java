package dev.understory.editor.tools;

import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LiveChange;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A drag that changes the design as it goes. A place that will not do is skipped, and the last good one stays. */
final class DesignDrag implements Gesture {
    /** A click wobbles by less than this angle, in radians, and must not move what it selects. */
    private static final double SLACK = 0.005;

    private final Session session;
    private final Pointer start;
    private final Function<WorldPoint, DesignCommand> commandAt;
    private final AtomicReference<@Nullable WorldPoint> latest = new AtomicReference<>();
    private boolean hasMoved;

    // These belong to the GL thread.
    private @Nullable LiveChange change;
    private @Nullable InputException refusal;

    DesignDrag(Session session, Pointer start, Function<WorldPoint, DesignCommand> commandAt) {
        this.session = session;
        this.start = start;
        this.commandAt = commandAt;
    }

    /** Acts at once, without waiting for the pointer to move. */
    DesignDrag startingAt(WorldPoint place) {
        if (latest.getAndSet(place) == null) {
            session.edit(this::attempt);
        }
        return this;
    }

    @Override
    public void update(Pointer pointer) {
        hasMoved |= pointer.ray().direction().distance(start.ray().direction()) > SLACK;
        pointer.place().filter(place -> hasMoved).ifPresent(this::startingAt);
    }

    private void attempt(Document document) {
        DesignCommand command = commandAt.apply(Objects.requireNonNull(latest.getAndSet(null)));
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
