package dev.understory.editor.operations;

import dev.understory.editor.document.EntityEdits;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses where a stroke scatters props. Each cell of a grid has one place, so going over the same ground twice adds none. */
record PropScatter(LiveWorld live, EntityOperations.Scatter stroke) {
    private static final int MOST_CELLS = 20_000;

    private record Cell(long x, long z) {}

    PropScatter {
        Set<String> known = live.ecology().catalog().assetIds();
        if (stroke.assets().isEmpty() || stroke.points().isEmpty()) {
            throw new InputException("'assets' and 'points' each need at least one");
        }
        stroke.assets().stream()
                .filter(asset -> !known.contains(asset))
                .findAny()
                .ifPresent(asset -> {
                    throw Names.unknown("asset", asset, known);
                });
    }

    /** The stroke as circles that overlap well. */
    private List<WorldPoint> centres() {
        List<WorldPoint> points =
                stroke.points().stream().map(live.shape()::require).toList();
        return Stream.concat(
                        Stream.of(points.get(0)),
                        IntStream.range(1, points.size()).boxed().flatMap(at -> {
                            int steps =
                                    (int) Math.ceil(3 * points.get(at - 1).distance(points.get(at)) / stroke.radius());
                            return IntStream.rangeClosed(1, steps)
                                    .mapToObj(
                                            step -> points.get(at - 1).towards(points.get(at), (double) step / steps));
                        }))
                .toList();
    }

    private Stream<Entity> ownWithin(WorldPoint centre, double metres) {
        return live.entities()
                .in(WorldRect.around(centre, metres))
                .filter(entity -> entity.kind() instanceof Entity.Prop prop
                        && stroke.assets().contains(prop.asset())
                        && entity.place().distance(centre) <= metres);
    }

    List<Entity> present() {
        return centres().stream()
                .flatMap(centre -> ownWithin(centre, stroke.radius()))
                .distinct()
                .toList();
    }

    List<Entity> fresh() {
        Set<Cell> cells = new LinkedHashSet<>();
        centres().forEach(centre -> addCells(centre, cells));
        List<Entity> placed = cells.stream()
                .filter(cell -> ownWithin(placeOf(cell), 0.4 * stroke.spacing())
                        .findAny()
                        .isEmpty())
                .map(this::entityOf)
                .toList();
        return EntityEdits.copies(live.design(), placed);
    }

    private void addCells(WorldPoint centre, Set<Cell> cells) {
        double across = 2 * stroke.radius() / stroke.spacing();
        if (cells.size() + 0.7 * across * across > MOST_CELLS) {
            throw new InputException(
                    "that would place over " + MOST_CELLS + " props; widen their spacing, or grow them in a biome");
        }
        DoubleFunction<LongStream> lines = metres ->
                LongStream.rangeClosed((long) Math.floor((metres - stroke.radius()) / stroke.spacing()), (long)
                        Math.floor((metres + stroke.radius()) / stroke.spacing()));
        lines.apply(centre.z())
                .forEach(z -> lines.apply(centre.x())
                        .mapToObj(x -> new Cell(x, z))
                        .filter(cell -> placeOf(cell).distance(centre) <= stroke.radius()
                                && live.shape()
                                        .contains(
                                                placeOf(cell).x(), placeOf(cell).z()))
                        .forEach(cells::add));
    }

    private SplittableRandom diceOf(Cell cell, int purpose) {
        return new SplittableRandom(((stroke.seed() * 1_000_003 + cell.x) * 1_000_003 + cell.z) * 31 + purpose);
    }

    private WorldPoint placeOf(Cell cell) {
        SplittableRandom dice = diceOf(cell, 0);
        return new WorldPoint(
                        (cell.x + dice.nextDouble(0.1, 0.9)) * stroke.spacing(),
                        (cell.z + dice.nextDouble(0.1, 0.9)) * stroke.spacing())
                .rounded();
    }

    private Entity entityOf(Cell cell) {
        SplittableRandom dice = diceOf(cell, 1);
        WorldPoint place = placeOf(cell);
        Entity.Prop prop =
                new Entity.Prop(stroke.assets().get(dice.nextInt(stroke.assets().size())), false, false);
        double yaw = dice.nextInt(360) - 180;
        double scale = Math.rint(100 * (1 + stroke.variety() * dice.nextDouble(-1, 1))) / 100;
        double sin = Math.sin(Math.toRadians(yaw));
        double cos = Math.cos(Math.toRadians(yaw));
        double ahead = riseAlong(place, sin, cos);
        // It is rolled before it is pitched, so the roll is measured in the pitched plane.
        double aside = riseAlong(place, cos, -sin) / Math.hypot(1, ahead);
        return new Entity("", new Pose(Footing.above(place, 0), yaw, leanFor(-ahead), leanFor(aside), scale), "", prop);
    }

    private double riseAlong(WorldPoint place, double east, double south) {
        return stroke.align() == 0
                ? 0
                : live.heightNear(place.moved(east / 2, south / 2))
                        - live.heightNear(place.moved(-east / 2, -south / 2));
    }

    /** In whole degrees. */
    private double leanFor(double rise) {
        return Math.rint(stroke.align() * Math.toDegrees(Math.atan(rise))) + 0.0;
    }
}
