package dev.understory.editor.tools.place;

import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.ToolContext;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** A drag that selects all that stands within a rectangle of the picture. */
final class BoxSelection implements Gesture {
    private final ToolContext context;
    private final Camera camera;
    private final Pointer start;
    private final WorldPoint first;
    private WorldPoint last;

    BoxSelection(ToolContext context, Pointer start) {
        this.context = context;
        this.start = start;
        camera = context.placings().camera();
        first = inPicture(start.ray().direction());
        last = first;
    }

    /** To the right and up, one metre ahead. */
    private WorldPoint inPicture(Vector3dc way) {
        double ahead = Math.max(1e-9, way.dot(camera.forward()));
        return new WorldPoint(way.dot(camera.right()) / ahead, way.dot(camera.up()) / ahead);
    }

    @Override
    public void update(Pointer pointer) {
        last = inPicture(pointer.ray().direction());
        List<Vector3dc> corners = Stream.of(
                        first, new WorldPoint(first.x(), last.z()), last, new WorldPoint(last.x(), first.z()), first)
                .<Vector3dc>map(corner -> camera.forward()
                        .fma(corner.x(), camera.right())
                        .fma(corner.z(), camera.up())
                        .mul(0.3)
                        .add(camera.position()))
                .toList();
        context.findings()
                .sketched(IntStream.range(0, 4)
                        .mapToObj(side -> context.wire(corners.subList(side, side + 2), 0xFFFFFF, 1))
                        .toList());
    }

    @Override
    public void rest(double seconds) {
        // Time makes no difference to it.
    }

    @Override
    public void end(double seconds) {
        cancel();
        Placings placings = context.placings();
        WorldRect area = WorldRect.between(first, last);
        List<Entity> caught = placings.near(Placings.REACH_METRES)
                .filter(entity -> {
                    WorldPoint at = inPicture(
                            entity.pose().footing().on(start.ground()::heightAt).sub(camera.position()));
                    return area.contains(at.x(), at.z());
                })
                .toList();
        Stream<Entity> kept = start.isShiftDown() ? placings.selected().stream() : Stream.empty();
        context.findings()
                .selected(Stream.concat(kept.map(Entity::id), placings.withGroups(caught).stream())
                        .distinct()
                        .toList());
    }

    @Override
    public void cancel() {
        context.findings().sketched(List.of());
    }
}
