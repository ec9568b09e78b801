package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.component.EntityReferences;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands that change roads, rivers, lakes and placed decals. */
public final class LayoutEdits {
    /** An id is a file's name, so it is kept to what is safe as one everywhere. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    private LayoutEdits() {}

    /** Made from a place, so that two people's new things never need the same one. */
    public static String freshId(Layout layout, String noun, WorldPoint place) {
        String stem = noun + "_" + Math.round(place.x()) + "_" + Math.round(place.z());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "_" + number)
                .filter(id -> !layout.has(id))
                .findFirst()
                .orElseThrow();
    }

    /** Adds a way, or replaces the one of its kind that has that id. */
    public record PutWay(String id, Way way) implements DesignCommand {
        @Override
        public String label() {
            return "Lay " + way.noun() + " " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.design();
            Way old = design.layout().ways().get(id);
            if (old == null || !old.noun().equals(way.noun())) {
                requireFree(design, id);
            }
            way.knots().forEach(knot -> live.shape().require(knot.place()));
            return design.with(design.layout().with(id, way));
        }
    }

    /** Changes a way as it is when the command's turn comes, so that quick clicks build on each other. */
    public record ChangeWay(String id, String verb, UnaryOperator<Way> change) implements DesignCommand {
        @Override
        public String label() {
            return verb + " " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            return new PutWay(id, change.apply(live.design().layout().way(id))).applyTo(live);
        }
    }

    /** Adds a decal, or replaces the one that has that id. */
    public record PutDecal(String id, PlacedDecal decal) implements DesignCommand {
        @Override
        public String label() {
            return "Place decal " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.design();
            if (!design.layout().decals().containsKey(id)) {
                requireFree(design, id);
            }
            live.shape().require(decal.place());
            return design.with(design.layout().with(id, decal));
        }
    }

    /** Switches the fitting of ways to each other on or off. */
    public record JoinWays(boolean isOn) implements DesignCommand {
        @Override
        public String label() {
            return isOn ? "Join roads and water" : "Stop joining roads and water";
        }

        @Override
        public Design applyTo(LiveWorld live) {
            return live.design().with(live.design().layout().joiningWays(isOn));
        }
    }

    /** Removes whatever has an id: a way, a decal, an entity, a pinned plant or a mission. */
    public record Remove(String id) implements DesignCommand {
        @Override
        public String label() {
            return "Remove " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.design();
            if (design.entities().find(id).isPresent()) {
                return new EntityEdits.Delete(List.of(id)).applyTo(live);
            }
            if (design.overrides().pins().containsKey(id)) {
                return new PlantEdits.Unpin(id).applyTo(live);
            }
            if (!design.layout().has(id) && design.campaign().missions().containsKey(id)) {
                return new MissionEdits.Remove(id).applyTo(live);
            }
            if (!design.layout().has(id)) {
                throw new InputException("there is no road, river, lake, decal or placed object '" + id + "'"
                        + Names.suggest(id, ids(design).toList())
                                .map(hint -> "; " + hint)
                                .orElse(""));
            }
            return design.with(design.layout().without(id));
        }
    }

    /** Gives a way, a decal, a pinned plant or an entity another id. */
    public record Rename(String id, String newId) implements DesignCommand {
        @Override
        public String label() {
            return "Rename " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Design design = live.design();
            // Its own id does not count, so that only the capitals can change.
            requireFree(new Remove(id).applyTo(live), newId);
            Overrides.Pin pin = design.overrides().pins().get(id);
            if (pin != null) {
                return design.with(design.overrides().with(id, null).with(newId, pin));
            }
            Optional<Entity> entity = design.entities().find(id);
            if (entity.isPresent()) {
                return design.with(design.campaign().replacing(id, newId))
                        .with(design.entities().changing(List.of(id), renamedAndUsers(design, entity.get())));
            }
            Layout others = design.layout().without(id);

            PlacedDecal decal = design.layout().decals().get(id);
            return design.with(
                    decal == null ? others.with(newId, design.layout().way(id)) : others.with(newId, decal));
        }

        private List<Entity> renamedAndUsers(Design design, Entity renamed) {
            Stream<Entity> users = design.entities()
                    .all()
                    .filter(other -> !other.equals(renamed)
                            && EntityReferences.of(other)
                                    .anyMatch(reference -> reference.target().equals(id)));
            return Stream.concat(Stream.of(renamed.withId(newId)), users)
                    .map(each -> EntityReferences.renaming(each, target -> target.equals(id) ? newId : target))
                    .toList();
        }
    }

    /** A level for a new lake: a little under the lowest ground on its shore, so that it needs no dam. */
    public static double levelFor(LiveWorld live, List<Way.Knot> shore) {
        List<WorldPoint> places = new Way(shore, new Way.Lake(0, 0))
                .stations().stream()
                        .map(station -> live.shape().nearest(station.place()))
                        .toList();
        return Math.rint(
                        10 * Arrays.stream(live.survey().ungraded(places)).min().orElseThrow() - 4)
                / 10;
    }

    /** Some file systems do not tell capitals from small letters, so neither do ids. */
    static void requireFree(Design design, String id) {
        if (design.entities().isTaken(id)) {
            throw new InputException("the id '" + id + "' is taken by an entity");
        }
        if (!ID.matcher(id).matches()) {
            throw new InputException(
                    "'" + id + "' cannot be an id: use up to 64 letters, digits, underscores and hyphens");
        }
        ids(design).filter(id::equalsIgnoreCase).findAny().ifPresent(taken -> {
            throw new InputException("something else already has the id '" + taken + "'");
        });
    }

    private static Stream<String> ids(Design design) {
        return Stream.concat(design.layout().ids(), design.overrides().pins().keySet().stream());
    }
}
