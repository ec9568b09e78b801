package dev.understory.runtime.render;

import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.stream.TileStreamer;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import org.joml.Vector3dc;

/** Streams what a view needs in the order in which each depends on the last: tiles, then pages, then models. */
final class ContentStreamer {
    private final TileSource source;
    private final TileStreamer streamer;
    private final Passes passes;
    private List<Object> shown = List.of();

    ContentStreamer(TileSource source, TileStreamer streamer, Passes passes) {
        this.source = source;
        this.streamer = streamer;
        this.passes = passes;
    }

    /** Says whether the picture has changed. */
    boolean stream(Frame frame, long budgetNanos) {
        Vector3dc eye = frame.camera().position();
        passes.feedback.expect(frame);
        boolean hasNewTiles = streamer.update(eye, View.of(frame, eye)::sees, budgetNanos);
        if (hasNewTiles) {
            passes.feedback.forget();
            passes.demand.forget();
        }
        boolean hasNewPages = updatePages(eye, budgetNanos);
        passes.demand.report(frame, budgetNanos == Long.MAX_VALUE);
        boolean hasNewModels = passes.models.update(streamer.isJumping(), false);
        boolean hasNewContent = hasNewContent();
        shown = content();
        return passes.water.mirror(source.waters()) || hasNewContent || hasNewTiles || hasNewPages || hasNewModels;
    }

    private List<Object> content() {
        return List.of(source.palette(), source.ambience(), source.luts(), source.entities());
    }

    /** Whether more than tiles and water have changed since the last {@link #stream}. */
    boolean hasNewContent() {
        return !shown.equals(content());
    }

    boolean updatePages(Vector3dc eye, long budgetNanos) {
        return passes.pages.update(streamer.ground(), streamer.ranges(eye), source.palette(), budgetNanos);
    }

    boolean isStreaming() {
        return streamer.pending() > 0
                || streamer.isFetchingAhead()
                || streamer.isJumping()
                || passes.models.pending() > 0
                || passes.pages.awaitsSurvey();
    }

    /** Brings in all that a frame wants. Once the tiles are there, {@code survey} must find which pages and models that is. */
    void settle(Frame frame, Runnable survey) {
        do {
            stream(frame, Long.MAX_VALUE);
        } while (streamer.pending() > 0 || streamer.isJumping());
        passes.feedback.forget();
        passes.demand.forget();
        survey.run();
        while (passes.pages.stats().pending() > 0) {
            updatePages(frame.camera().position(), Long.MAX_VALUE);
        }
        passes.demand.report(frame, true);
        passes.models.forget();
        do {
            passes.models.update(false, true);
        } while (passes.models.pending() > 0);
    }
}
