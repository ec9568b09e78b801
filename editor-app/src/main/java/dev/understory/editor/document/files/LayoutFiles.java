package dev.understory.editor.document.files;

import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps each road, river, lake and placed decal as a file of its own, so that two people's never conflict. */
final class LayoutFiles implements FileKind {
    private static final String EXTENSION = ".json";

    @Override
    public Optional<String> unitOf(String path) {
        return FileKind.within(path, EXTENSION, "roads", "rivers", "lakes", "decals");
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = FileKind.stemOf(unit);
        String noun = unit.substring(0, unit.indexOf("s/"));
        Optional<PlacedDecal> decal = noun.equals("decal")
                ? files.readJson(unit, fields -> LayoutJson.decal(fields, style -> 3))
                : Optional.empty();
        Optional<Way> way = noun.equals("decal") ? Optional.empty() : files.readJson(unit, fields -> way(noun, fields));
        Stream.concat(
                        decal.stream().map(PlacedDecal::place),
                        way.stream().flatMap(own -> own.knots().stream()).map(Way.Knot::place))
                .forEach(files.shape::require);
        return draft -> {
            String holder = draft.decals.containsKey(id)
                    ? "decal"
                    : Optional.ofNullable(draft.ways.get(id)).map(Way::noun).orElse(noun);
            if (holder.equals(noun)) {
                FileKind.set(draft.decals, id, decal);
                FileKind.set(draft.ways, id, way);
            } else if (decal.isPresent() || way.isPresent()) {
                throw new InputException("a " + holder + " has the same name; rename one of the files");
            }
        };
    }

    private static Way way(String noun, Fields fields) {
        return switch (noun) {
            case "road" -> LayoutJson.road(fields);
            case "river" -> LayoutJson.river(fields);
            default ->
                LayoutJson.lake(fields, fields.number("level", -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
        };
    }

    @Override
    public Map<String, Content> files(Design design, Design other) {
        Layout layout = design.layout();
        Map<String, Content> files = FileKind.differing(
                layout.ways(),
                other.layout().ways(),
                id -> layout.way(id).noun() + "s/" + id + EXTENSION,
                way -> Content.ofJson(() -> LayoutJson.of(way)));
        files.putAll(FileKind.differing(
                layout.decals(),
                other.layout().decals(),
                id -> "decals/" + id + EXTENSION,
                decal -> Content.ofJson(() -> LayoutJson.of(decal))));
        return files;
    }
}
