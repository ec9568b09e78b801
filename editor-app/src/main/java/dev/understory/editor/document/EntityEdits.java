package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.component.EntityReferences;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that change entities. */
public final class EntityEdits {
    private EntityEdits() {}

    /** Throws {@link InputException} if there is none. */
    public static Entity require(Design design, String id) {
        return design.entities()
                .find(id)
                .orElseThrow(() -> new InputException("there is no entity '" + id + "'"
                        + Names.suggest(
                                        id,
                                        design.entities()
                                                .all()
                                                .map(Entity::id)
                                                .limit(2000)
                                                .toList())
                                .map(hint -> "; " + hint)
                                .orElse("")));
    }

    /** Those in whose id, asset or group every word occurs, in the order of their groups and then of their ids. */
    @Internal
    public static List<Entity> search(Entities entities, String words) {
        List<String> wanted = Pattern.compile("\\s+")
                .splitAsStream(words.toLowerCase(Locale.ROOT))
                .toList();
        return entities.all()
                .filter(entity -> wanted.stream()
                        .allMatch(word -> entity.id().toLowerCase(Locale.ROOT).contains(word)
                                || entity.group().contains(word)
                                || EntityJson.assetOf(entity).contains(word)
                                || entity.attached().stream()
                                        .anyMatch(component ->
                                                ComponentType.nameOf(component).contains(word))))
                .sorted(Comparator.comparing(Entity::group).thenComparing(Entity::id))
                .toList();
    }

    /** A sentence for each mission, and each other entity, that names any of some entities. */
    @Internal
    public static List<String> usesOf(Design design, List<String> ids) {
        Stream<String> components = design.entities()
                .all()
                .filter(entity -> !ids.contains(entity.id()))
                .flatMap(entity -> EntityReferences.of(entity)
                        .filter(reference -> ids.contains(reference.target()))
                        .map(reference -> "the entity '" + entity.id() + "' uses " + reference.target()))
                .distinct()
                .sorted();
        return Stream.concat(design.campaign().usesOf(ids).stream(), components).toList();
    }

    private static String named(String verb, List<String> ids) {
        return verb + " " + (ids.size() == 1 ? ids.get(0) : ids.size() + " entities");
    }

    /** Made from a place, so that two people's new things never need the same one. */
    public static String freshId(Predicate<String> isTaken, String noun, WorldPoint place) {
        String stem = noun + "_" + Math.round(place.x()) + "_" + Math.round(place.z());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "_" + number)
                .filter(isTaken.negate())
                .findFirst()
                .orElseThrow();
    }

    /** Copies of some entities with ids, and names of groups, that a design does not have. */
    public static List<Entity> copies(Design design, List<Entity> originals) {
        Set<String> taken = new HashSet<>();
        Set<String> groups =
                originals.stream().allMatch(entity -> entity.group().isEmpty())
                        ? new HashSet<>()
                        : design.entities().all().map(Entity::group).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> renamed = new HashMap<>(Map.of("", ""));
        List<Entity> copies = new ArrayList<>();
        Map<String, String> ids = new HashMap<>();
        for (Entity entity : originals) {
            String id = freshId(
                    each -> taken.contains(each)
                            || design.entities().isTaken(each)
                            || design.layout().has(each),
                    EntityJson.assetOf(entity),
                    entity.place());
            taken.add(id);
            String group =
                    renamed.computeIfAbsent(entity.group(), old -> freshId(groups::contains, "group", entity.place()));
            groups.add(group);
            copies.add(entity.withId(id).inGroup(group));
            ids.put(entity.id(), id);
        }
        // Copies that name each other go on doing so.
        return copies.stream()
                .map(copy -> EntityReferences.renaming(
                        copy, target -> target.isEmpty() ? target : ids.getOrDefault(target, target)))
                .toList();
    }

    /** Adds entities, or replaces those that have their ids. */
    public record Put(String verb, List<Entity> entities) implements DesignCommand {
        @Override
        public String label() {
            return named(verb, entities.stream().map(Entity::id).toList());
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.design();
            for (Entity entity : entities) {
                EntityJson.requireIn(live.shape(), entity);
                if (design.entities().find(entity.id()).isEmpty()) {
                    LayoutEdits.requireFree(design, entity.id());
                }
            }
            return design.with(design.entities().changing(List.of(), entities));
        }
    }

    public record Delete(List<String> ids) implements DesignCommand {
        @Override
        public String label() {
            return named("Delete", ids);
        }

        @Override
        public Design applyTo(LiveWorld live) {
            ids.forEach(id -> require(live.design(), id));
            return live.design().with(live.design().entities().changing(ids, List.of()));
        }
    }

    /** Sets fields of {@link EntityJson} on those of some entities that have them. A change of anchor alone moves nothing. */
    public record SetFields(List<String> ids, Fields fields) implements DesignCommand {
        @Override
        public String label() {
            return named("Edit", ids);
        }

        @Override
        public Design applyTo(LiveWorld live) {
            List<Entity> changed = ids.stream()
                    .map(id -> require(live.design(), id))
                    .map(old -> {
                        Entity entity = EntityJson.changed(old, fields);
                        return fields.has("anchored") && !fields.has("height") && !fields.has("at")
                                ? anchored(live, old, entity.pose().footing().anchor())
                                        .with(entity.kind())
                                        .withAttached(entity.attached())
                                        .inGroup(entity.group())
                                : entity;
                    })
                    .toList();
            return new Put("Edit", changed).applyTo(live);
        }
    }

    /** Gives some entities a group, and one anchor, so that they rise and sink together. An empty name takes them out of theirs. */
    public record Group(List<String> ids, String name) implements DesignCommand {
        @Override
        public String label() {
            return named(name.isEmpty() ? "Ungroup" : "Group", ids);
        }

        @Override
        public Design applyTo(LiveWorld live) {
            List<Entity> members =
                    ids.stream().map(id -> require(live.design(), id)).toList();
            if (name.isEmpty() || members.isEmpty()) {
                return new Put(
                                "",
                                members.stream()
                                        .map(member -> member.inGroup(""))
                                        .toList())
                        .applyTo(live);
            }
            WorldPoint anchor = Objects.requireNonNullElse(
                    members.get(0).pose().footing().anchor(), members.get(0).place());
            // Things that lie far apart each keep to their own ground.
            Predicate<Entity> joins = member ->
                    member.pose().footing().anchor() != null && member.place().distance(anchor) < 20;
            return new Put(
                            "",
                            members.stream()
                                    .map(member -> (joins.test(member) ? anchored(live, member, anchor) : member)
                                            .inGroup(Names.require("group", name)))
                                    .toList())
                    .applyTo(live);
        }
    }

    private static Entity anchored(LiveWorld live, Entity entity, @Nullable WorldPoint anchor) {
        Footing old = entity.pose().footing();
        if (Objects.equals(anchor, old.anchor())) {
            return entity;
        }
        double height = old.on((x, z) -> live.heightNear(new WorldPoint(x, z))).y
                - (anchor == null ? 0 : live.heightNear(anchor));
        return entity.with(entity.pose().with(new Footing(old.place(), Math.rint(1000 * height) / 1000, anchor)));
    }
}
