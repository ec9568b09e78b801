package dev.understory.procedural.derive;

import dev.understory.procedural.way.Way;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.Emitter;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What a world's entities do to the ground and give to the renderer: clearings, pads, lamps and emitters. */
final class EntityEffects {
    /** No clearing reaches farther than this from its prop. */
    static final double REACH_METRES = 64;

    private static final double LARGEST_RADIUS = 8;
    private static final Vector3dc FLAME = new Vector3d(1, 0.74, 0.42);

    /** A line with a radius that covers a prop's footprint. {@code isTrodden} if the ground there is bare earth. */
    record Clearing(WorldPoint from, WorldPoint to, double radiusMetres, boolean isTrodden) {
        WorldRect bounds() {
            return WorldRect.between(from, to).widened(1.5 * radiusMetres + 2);
        }

        /** Circles that keep plants off it, and crowns off a building. */
        Stream<WorldPoint> centres() {
            int steps = (int) Math.ceil(from.distance(to) / radiusMetres);
            return IntStream.rangeClosed(0, steps).mapToObj(step -> from.towards(to, step / Math.max(1.0, steps)));
        }

        double plantRadiusMetres() {
            return Math.min(10, radiusMetres * (isTrodden ? 1.5 : 1));
        }

        Decal decal(int dirt) {
            List<Coat> coats =
                    isTrodden ? List.of(new Coat(dirt, 0, 0, 1.1, 0.2, 1.2, 0.9, 0.25, 0, 0, false)) : List.of();
            return new Decal(
                    new DecalStyle(isTrodden ? "trodden" : "cleared", dirt, true, coats),
                    null,
                    new Decal.End(from, radiusMetres, 0, 1),
                    new Decal.End(to, radiusMetres, from.distance(to), 1));
        }
    }

    final Entities entities;
    final Manifest manifest;

    private @Nullable SortedMap<String, Way> pads;

    EntityEffects(Entities entities, Manifest manifest) {
        this.entities = entities;
        this.manifest = manifest;
    }

    /** In a fixed order. */
    Stream<Clearing> clearingsOn(WorldRect area) {
        return entities.in(area.widened(REACH_METRES))
                .flatMap(this::clearingOf)
                .filter(clearing -> clearing.bounds().touches(area));
    }

    void describeClearings(WorldRect area, Digest digest) {
        clearingsOn(area)
                .forEach(each -> digest.add(
                        each.from().x(),
                        each.from().z(),
                        each.to().x(),
                        each.to().z(),
                        each.radiusMetres(),
                        each.isTrodden() ? 1 : 0));
    }

    Stream<Clearing> clearingOf(Entity entity) {
        return entity.kind() instanceof Entity.Prop prop && prop.clears()
                ? footprintOf(entity, prop.levels())
                : Stream.empty();
    }

    /** Along the longer side of its box. A plant keeps only its foot clear. */
    private Stream<Clearing> footprintOf(Entity entity, boolean isTrodden) {
        return entity.modelIn(manifest).stream().map(model -> {
            Vector3d size = model.box().size().mul(model.hasLeaves() ? 0.12 : 1);
            Vector3d middle = model.hasLeaves()
                    ? new Vector3d()
                    : model.box().least().lerp(model.box().most(), 0.5, new Vector3d());
            double scale = Math.min(entity.pose().scale(), 40 / model.box().reach());
            double radius = 0.56 * Math.min(size.x, size.z);
            Vector3d half = new Vector3d()
                    .setComponent(
                            size.x >= size.z ? 0 : 2, Math.max(0.01, Math.max(size.x, size.z) / 2 - 0.6 * radius));
            Function<Vector3d, WorldPoint> place = own -> {
                Vector3d turned = own.mul(1, 0, 1).mul(entity.pose().turn()).mul(scale);
                return entity.place().moved(turned.x, turned.z);
            };
            return new Clearing(
                    place.apply(middle.sub(half, new Vector3d())),
                    place.apply(middle.add(half, new Vector3d())),
                    Math.max(0.15, Math.min(LARGEST_RADIUS, radius * scale)),
                    isTrodden);
        });
    }

    /** Each as a short, straight road, by the id of its prop. */
    SortedMap<String, Way> pads() {
        if (pads == null) {
            SortedMap<String, Way> found = new TreeMap<>();
            entities.all()
                    .filter(entity -> entity.kind() instanceof Entity.Prop prop && prop.levels())
                    .forEach(entity -> footprintOf(entity, true).forEach(pad -> {
                        double width = Math.max(Way.NARROWEST, 2 * pad.radiusMetres);
                        WorldPoint end = pad.from.distance(pad.to) < 0.3 ? pad.from.moved(0.3, 0) : pad.to;
                        found.put(
                                entity.id(),
                                new Way(
                                        List.of(new Way.Knot(pad.from, width), new Way.Knot(end, width)),
                                        new Way.Road("", Way.Road.USUAL_SMOOTHING, 0)));
                    }));
            pads = found;
        }
        return pads;
    }

    /** A file's lights lie within their bulbs and shades, so they cast no shadows, as in glTF's own viewers. */
    private static List<ModelDetail.Light> lightsOf(Manifest.ModelEntry model) {
        return model.detail() != null
                ? model.detail().lights()
                : model.fittings().flames().stream()
                        .map(flame -> new ModelDetail.Light(flame, FLAME, 1, 13))
                        .toList();
    }

    /** The world's own emitters, with those that are placed, and its lamps. */
    Ambience ambience(Wind wind, List<Emitter> emitters) {
        List<Emitter> all = new ArrayList<>(
                emitters.stream().filter(emitter -> emitter.perSecond() > 0).toList());
        List<Lamp> lamps = new ArrayList<>();
        Predicate<Entity> counts = entity -> !(entity.kind() instanceof Entity.Prop)
                || !entity.attached().isEmpty()
                || entity.modelIn(manifest)
                        .filter(model -> !lightsOf(model).isEmpty())
                        .isPresent();
        for (Entity entity : entities.all()
                .filter(counts)
                .sorted(Comparator.comparing(Entity::id))
                .toList()) {
            Footing footing = entity.pose().footing();
            entity.get(Entity.Light.class).ifPresent(light -> {
                lamps.add(new Lamp(
                        footing, light.colour(), light.brightness(), light.reachMetres(), light.castsShadows()));
            });
            entity.get(Entity.Source.class).ifPresent(source -> {
                emitters.stream()
                        .filter(model -> model.id().equals(source.emitter()))
                        .forEach(model -> all.add(new Emitter(
                                entity.id(),
                                new Emitter.Spot(footing.place(), footing.heightMetres(), source.radiusMetres()),
                                Math.min(source.perSecond(), Emitter.MOST_PARTICLES / model.lifeSeconds()),
                                model.lifeSeconds(),
                                model.fromHour(),
                                model.toHour(),
                                model.motion(),
                                model.look())));
            });
            boolean isImported =
                    entity.modelIn(manifest).map(Manifest.ModelEntry::detail).isPresent();
            for (ModelDetail.Light light :
                    entity.modelIn(manifest).map(EntityEffects::lightsOf).orElse(List.of())) {
                Vector3d offset = light.position()
                        .mul(entity.pose().turn(), new Vector3d())
                        .mul(entity.pose().scale());
                lamps.add(new Lamp(
                        new Footing(
                                footing.place().moved(offset.x, offset.z),
                                footing.heightMetres() + offset.y,
                                footing.anchor()),
                        light.colour(),
                        light.brightness(),
                        light.reachMetres(),
                        !isImported,
                        isImported));
            }
        }
        return new Ambience(wind, List.copyOf(all), List.copyOf(lamps));
    }
}
