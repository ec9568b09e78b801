package dev.understory.editor.tools;

import dev.understory.editor.requests.DraggedRequest;
import dev.understory.editor.requests.Request;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.WorldPoint;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A drag that changes the world as it goes. A place that will not do is skipped, and the last good one stays. */
@Internal
public final class RequestDrag implements Gesture {
    /** A click wobbles by less than this angle, in radians, and must not move what it selects. */
    private static final double SLACK = 0.005;

    private final Session session;
    private final Pointer start;
    private final Function<Pointer, Optional<Supplier<Request>>> requestFor;
    private final AtomicReference<@Nullable Supplier<Request>> latest = new AtomicReference<>();
    /** Belongs to the GL thread. */
    private final DraggedRequest dragged = new DraggedRequest();

    private boolean hasMoved;

    private RequestDrag(Session session, Pointer start, Function<Pointer, Optional<Supplier<Request>>> requestFor) {
        this.session = session;
        this.start = start;
        this.requestFor = requestFor;
    }

    public static RequestDrag following(
            Session session, Pointer start, Function<Pointer, Optional<Request>> requestFor) {
        return new RequestDrag(
                session, start, pointer -> requestFor.apply(pointer).map(request -> () -> request));
    }

    /** One that goes by the place on the ground under the pointer. Making a request may refuse the place, as running it may. */
    public static RequestDrag overGround(Session session, Pointer start, Function<WorldPoint, Request> requestAt) {
        return new RequestDrag(session, start, pointer -> pointer.place().map(place -> () -> requestAt.apply(place)));
    }

    /** The same, which acts on a first place at once. */
    public static RequestDrag overGround(
            Session session, Pointer start, WorldPoint first, Function<WorldPoint, Request> requestAt) {
        return overGround(session, start, requestAt).startingWith(() -> requestAt.apply(first));
    }

    /** Acts at once, without waiting for the pointer to move. */
    public RequestDrag startingWith(Supplier<Request> request) {
        if (latest.getAndSet(request) == null) {
            session.edit(document -> dragged.attempt(document, Objects.requireNonNull(latest.getAndSet(null))));
        }
        return this;
    }

    @Override
    public void update(Pointer pointer) {
        hasMoved |= pointer.ray().direction().distance(start.ray().direction()) > SLACK;
        if (hasMoved) {
            requestFor.apply(pointer).ifPresent(this::startingWith);
        }
    }

    @Override
    public void rest(double seconds) {
        // Time makes no difference to it.
    }

    @Override
    public void end(double seconds) {
        session.edit(document -> dragged.commit());
    }

    @Override
    public void cancel() {
        session.edit(document -> dragged.cancel());
    }
}
