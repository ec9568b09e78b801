package dev.understory.runtime.render.resident;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Simplifier;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Stands one merged, simplified mesh in for each far group of props. */
public final class HlodGroups {
    /** Nearer than this, a group's members are drawn one by one. */
    private static final double NEAR_METRES = 160;

    private static final double ERROR_METRES = 0.25;

    /** A group that is spread wider than this would be near and far at once. */
    public static final double WIDEST_METRES = 150;

    private static final double FARTHEST_IN_SIDES = 400;

    /** The members' heights are relative to the first, as they were when the mesh was made. */
    private static final class Group {
        final List<Entity> members;
        final WorldRect area;
        List<Long> heights = List.of();

        @Nullable
        Mesh mesh;

        Group(List<Entity> members) {
            this.members = members;
            area = members.stream()
                    .map(member -> WorldRect.around(member.place(), 2))
                    .reduce(WorldRect::union)
                    .orElseThrow();
        }

        double side() {
            return Math.max(area.maxX() - area.minX(), area.maxZ() - area.minZ());
        }
    }

    private final Manifest manifest;
    private final SortedMap<String, Group> groups = new TreeMap<>();
    private Entities known = Entities.NONE;
    private @Nullable Ground seatedOn;
    private Set<String> merged = Set.of();
    private List<Figure> figures = List.of();

    public HlodGroups(Manifest manifest) {
        this.manifest = manifest;
    }

    /** The names of those that are not drawn one by one. It stays the same object until they change. */
    public Set<String> merged() {
        return merged;
    }

    public List<Figure> figures() {
        return figures;
    }

    public void update(Entities entities, Ground ground, Vector3dc eye) {
        boolean hasChanged = regroup(entities);
        Set<String> far = groups.entrySet().stream()
                .filter(entry -> Math.hypot(
                                entry.getValue().area.distance(eye.x(), eye.z()),
                                eye.y() - ground.heightAt(eye.x(), eye.z()))
                        > NEAR_METRES)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
        if (hasChanged || !far.equals(merged) || !ground.equals(seatedOn)) {
            merged = far.equals(merged) ? merged : far;
            seatedOn = ground;
            figures = far.stream()
                    .map(name -> Objects.requireNonNull(groups.get(name)))
                    .filter(group -> group.area.distance(eye.x(), eye.z()) < FARTHEST_IN_SIDES * group.side())
                    .map(group -> figureOf(group, ground))
                    .toList();
        }
    }

    /** Plants and rocks take their colour from their instance, and have impostors that suit them. Imported models have their own levels of detail. */
    static boolean merges(Manifest.ModelEntry model) {
        return model.tint() == 0 && !model.hasLeaves() && model.detail() == null;
    }

    private boolean regroup(Entities entities) {
        Set<String> changed = entities.differences(known)
                .map(Entity::group)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        known = entities;
        if (!changed.isEmpty()) {
            groups.keySet().removeAll(changed);
            entities.all()
                    .filter(entity -> changed.contains(entity.group())
                            && entity.modelIn(manifest)
                                    .filter(HlodGroups::merges)
                                    .isPresent())
                    .sorted(Comparator.comparing(Entity::id))
                    .collect(Collectors.groupingBy(Entity::group))
                    .forEach((name, members) -> Optional.of(new Group(members))
                            .filter(group -> members.size() > 1 && group.side() < WIDEST_METRES)
                            .ifPresent(group -> groups.put(name, group)));
        }
        return !changed.isEmpty();
    }

    private Figure figureOf(Group group, Ground ground) {
        Vector3d origin = group.members.get(0).pose().footing().on(ground::heightAt);
        List<Long> heights = group.members.stream()
                .map(member -> Math.round(20 * (member.pose().footing().on(ground::heightAt).y - origin.y)))
                .toList();
        if (group.mesh == null || !heights.equals(group.heights)) {
            MeshWriter all = new MeshWriter();
            for (int index = 0; index < heights.size(); index++) {
                Entity member = group.members.get(index);
                Matrix4d placed = member.pose()
                        .on((x, z) -> 0)
                        .setTranslation(
                                member.place().x() - origin.x,
                                heights.get(index) / 20.0,
                                member.place().z() - origin.z);
                member.modelIn(manifest).ifPresent(model -> all.add(model.coarse(), placed, 0));
            }
            Mesh whole = all.build();
            group.mesh = Simplifier.simplify(whole, whole.triangleCount() / 4, ERROR_METRES);
            group.heights = heights;
        }
        return new Figure(group.mesh, origin);
    }
}
