package dev.understory.editor.tools;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.land.Triangle;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.viewport.picking.Ray;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The placement context. What the tools of the Place mode work with.
 *
 * @param selected in the order in which they were chosen
 * @param asset what the Place tool puts down
 * @param assets what the Scatter tool chooses from */
public record Placings(
        Entities entities, Manifest manifest, List<Entity> selected, String asset, Camera camera, List<String> assets) {
    public Placings(Entities entities, Manifest manifest, List<Entity> selected, String asset, Camera camera) {
        this(entities, manifest, selected, asset, camera, List.of(asset));
    }
    /** Things farther away than this cannot be clicked. */
    @Internal
    public static final double REACH_METRES = 1200;

    /** Where a ray meets an entity. {@code isFloor} if something could stand there. */
    @Internal
    public record Hit(Entity entity, Vector3dc point, boolean isFloor) {}

    @Internal
    public Stream<Entity> near(double metres) {
        return entities.in(WorldRect.around(
                new WorldPoint(camera.position().x(), camera.position().z()), metres));
    }

    /** In its own axes. One with no model is a small box, or for an NPC a person's. */
    Box boxOf(Entity entity) {
        if (entity.kind() instanceof Entity.Trigger trigger) {
            return new Box(
                    trigger.sizeMetres().mul(-0.5, 0, -0.5, new Vector3d()),
                    trigger.sizeMetres().mul(0.5, 1, 0.5, new Vector3d()));
        }
        boolean isTall = entity.kind() instanceof Entity.Npc
                || entity.kind() instanceof Entity.Marker
                || entity.kind() instanceof Entity.Respawn;
        return entity.modelIn(manifest)
                .map(Manifest.ModelEntry::box)
                .orElse(new Box(
                        new Vector3d(-0.35, isTall ? 0 : -0.35, -0.35),
                        new Vector3d(0.35, isTall ? 1.85 : 0.35, 0.35)));
    }

    /** The nearest that the ground does not hide. A trigger is taken by its foot, so that what is in it can be clicked. */
    @Internal
    public Optional<Hit> pick(Ray ray, Ground ground, Predicate<Entity> counts) {
        double limit =
                ray.hit(ground).map(point -> point.distance(ray.origin()) + 0.3).orElse(REACH_METRES);
        return near(Math.min(REACH_METRES, limit + 60))
                .filter(entity -> Math.abs((entity.place().x() - ray.origin().x())
                                        * ray.direction().z()
                                - (entity.place().z() - ray.origin().z())
                                        * ray.direction().x())
                        < 100)
                .filter(counts)
                .flatMap(entity -> hit(ray, ground, entity).stream())
                .filter(hit -> hit.point.distance(ray.origin()) < limit)
                .min(Comparator.comparingDouble(hit -> hit.point.distanceSquared(ray.origin())));
    }

    private Optional<Hit> hit(Ray ray, Ground ground, Entity entity) {
        Matrix4d placed = entity.pose().on(ground::heightAt);
        Matrix4d inverse = placed.invertAffine(new Matrix4d());
        Box box = entity.kind() instanceof Entity.Trigger
                ? new Box(new Vector3d(-0.4, 0, -0.4), new Vector3d(0.4, 0.8, 0.4))
                : boxOf(entity);
        Vector2d span = new Vector2d();
        if (!Intersectiond.intersectRayAab(
                inverse.transformPosition(new Vector3d(ray.origin())),
                inverse.transformDirection(new Vector3d(ray.direction())),
                box.least(),
                box.most(),
                span)) {
            return Optional.empty();
        }
        Vector3d size = box.size();
        // What is thin or full of gaps would be hard to hit by its triangles.
        Optional<Manifest.ModelEntry> model = entity.modelIn(manifest)
                .filter(each -> size.get(size.minComponent()) > 1
                        || size.y < 1
                        || !each.fittings().sockets().isEmpty());
        Optional<Hit> onBox = Optional.of(new Hit(entity, ray.at(span.x), false))
                .filter(hit -> span.x > 0 && (model.isEmpty() || size.z < 0.2));
        return model.flatMap(each -> Triangle.allOf(each, placed, true).stream()
                        .filter(triangle -> Double.isFinite(triangle.along(ray.origin(), ray.direction())))
                        .min(Comparator.comparingDouble(triangle -> triangle.along(ray.origin(), ray.direction())))
                        .map(triangle -> new Hit(
                                entity, ray.at(triangle.along(ray.origin(), ray.direction())), triangle.isWalkable())))
                .or(() -> onBox);
    }

    /** With the others of their groups. */
    @Internal
    public List<String> withGroups(List<Entity> some) {
        Set<String> groups =
                some.stream().map(Entity::group).filter(name -> !name.isEmpty()).collect(Collectors.toSet());
        Stream<Entity> others =
                groups.isEmpty() ? Stream.empty() : entities.all().filter(entity -> groups.contains(entity.group()));
        return Stream.concat(some.stream(), others).map(Entity::id).distinct().toList();
    }

    /** The point that the selection is turned and scaled about. */
    public Vector3d pivot(Ground ground) {
        return selected.stream()
                .map(entity -> entity.pose().footing().on(ground::heightAt))
                .reduce(new Vector3d(), (sum, point) -> point.add(sum))
                .div(selected.size());
    }
}
