package dev.understory.editor.checks;

import dev.understory.editor.document.EntityEdits;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Tells whether a place can be stood at, and finds one that can. */
record StandingPlaces(Game game) {
    private static final double DEEPEST_WADING_METRES = 1;
    private static final double WIDEST_SOLID_METRES = 40;
    private static final int SEARCH_METRES = 60;

    Vector3d footOf(Entity entity) {
        return entity.pose().footing().on(game.land()::groundAt);
    }

    /** How far it reaches from its origin; 0 for one with no model. */
    double girthOf(Entity entity) {
        return entity.modelIn(game.land().manifest())
                .map(model -> model.box().reach() * entity.pose().scale())
                .orElse(0.0);
    }

    /** What is wrong with where it lies, if anything. A prop is judged by the air just over it. */
    Optional<String> troubleOf(Entity entity) {
        Vector3d foot = footOf(entity);
        double tall = entity.get(Entity.Trigger.class)
                .map(trigger -> trigger.sizeMetres().y())
                .or(() -> entity.modelIn(game.land().manifest())
                        .map(model -> model.box().most().y()))
                .orElse(0.3);
        Vector3d top = foot.add(0, tall * entity.pose().scale() + 0.05, 0, new Vector3d());
        Chunk chunk = game.land().chunkAt(foot.x, foot.z);
        double water = chunk.waterLevelAt(foot.x, foot.z);
        if (water - foot.y > DEEPEST_WADING_METRES && top.y < water + 1) {
            return Optional.of(String.format(Locale.ROOT, "lies %.1f m under water", water - foot.y));
        }
        if (top.y < chunk.groundAt(foot.x, foot.z) && !chunk.isHole(foot.x, foot.z)) {
            return Optional.of("lies under the ground");
        }
        return isInSolid(top) ? Optional.of("lies inside a rock or another solid") : Optional.empty();
    }

    /** An odd number of surfaces lie overhead, and there is no way out to any side. It looks a little aside, to miss shared edges. */
    private boolean isInSolid(Vector3dc point) {
        long overhead = game.land().chunkAt(point.x(), point.z()).triangles().stream()
                .filter(triangle -> triangle.heightAt(point.x() + 0.0013, point.z() + 0.0007) > point.y())
                .count();
        return overhead % 2 == 1
                && IntStream.range(0, 8)
                        .allMatch(way -> game.land()
                                        .cast(
                                                point,
                                                new Vector3d(WIDEST_SOLID_METRES, 0, 0)
                                                        .rotateY(way * Math.PI / 4)
                                                        .add(point))
                                < 1);
    }

    /** The floor nearest to a point, unless that is inside something. */
    Optional<Vector3dc> freeFloorNear(Vector3dc point) {
        return game.land().shape().contains(point.x(), point.z())
                ? game.navigation().floorNear(point).filter(floor -> !isInSolid(floor.add(0, 0.5, 0, new Vector3d())))
                : Optional.empty();
    }

    Problem offeringToMove(Problem problem, Entity entity) {
        return freePlaceNear(entity.place())
                .map(place -> problem.fixedBy(
                        "Move it " + Math.round(place.distance(entity.place())) + " m",
                        new EntityEdits.Put(
                                "Move", List.of(entity.with(entity.pose().with(Footing.above(place, 0)))))))
                .orElse(problem);
    }

    /** In ever wider rings. */
    private Optional<WorldPoint> freePlaceNear(WorldPoint centre) {
        return IntStream.range(12, 6 * SEARCH_METRES)
                .mapToObj(index -> centre.moved(
                        2 * Math.floorDiv(index, 12) * Math.cos(index * Math.PI / 6),
                        2 * Math.floorDiv(index, 12) * Math.sin(index * Math.PI / 6)))
                .filter(place -> game.land().shape().contains(place.x(), place.z()))
                .map(place -> new Vector3d(place.x(), game.land().groundAt(place.x(), place.z()), place.z()))
                .filter(point -> game.land().chunkAt(point.x, point.z).waterLevelAt(point.x, point.z) < point.y)
                .filter(point -> freeFloorNear(point)
                        .filter(floor -> floor.distance(point) < 0.3)
                        .isPresent())
                .filter(point -> !game.land().isPit(point))
                .findFirst()
                .map(point -> new WorldPoint(point.x, point.z).rounded());
    }
}
