package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.PlantEdits;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.document.SetWind;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the script lines that edit biomes, rules and single plants. */
final class DesignLines {
    record Pinned(String id) {}

    /** {@code warnings} name what still uses it. */
    record Removed(List<String> warnings) {}

    record Blowing(JsonNode wind) {}

    private DesignLines() {}

    static Function<Document, Record> biome(Fields line) {
        return source(line, SourceName.biome(line.text("id")));
    }

    static Function<Document, Record> define(Fields line) {
        return source(line, named(line));
    }

    /** By whichever of "material", "style", "emitter" and "biome" the line has. */
    private static SourceName named(Fields line) {
        SourceName.Kind kind = Stream.of(SourceName.Kind.MATERIAL, SourceName.Kind.STYLE, SourceName.Kind.EMITTER)
                .filter(each -> line.has(Names.of(each)))
                .findFirst()
                .orElse(SourceName.Kind.BIOME);
        return new SourceName(kind, line.text(Names.of(kind)));
    }

    private static Function<Document, Record> source(Fields line, SourceName name) {
        if (line.flag("remove", false)) {
            return removal(name);
        }
        line.object("definition");
        return Operations.executing(new SetSource(name, Json.pretty(line.any("definition"))));
    }

    static Function<Document, Record> removal(SourceName name) {
        return Operations.removing(NameKind.of(name.kind()), name.id(), new SetSource(name, null));
    }

    static Command set(Fields line) {
        return new SetValue(named(line), line.text("path"), line.flag("remove", false) ? null : line.any("value"));
    }

    static Function<Document, Record> rule(Fields line) {
        if (line.flag("remove", false)) {
            return removal(SourceName.rule(line.text("id")));
        }
        String text = line.text("text");
        return Operations.executing(
                new SetSource(SourceName.rule(Parser.definition("'text'", text).name()), text.stripTrailing() + "\n"));
    }

    static Command unpainted(Fields line) {
        return new SetUnpainted(new Unpainted(line.text("biome"), line.flag("rules", true)));
    }

    static Function<Document, Record> wind(Fields line) {
        SetWind.read(line, Wind.BREEZE);
        return document -> {
            document.execute(new SetWind(before -> SetWind.read(line, before)));
            return new Blowing(SetWind.json(document.live().design().wind()));
        };
    }

    static Command restore(Fields line) {
        return new PlantEdits.Restore(line.point("at"), line.number("radius", 0, WorldShape.LARGEST_METRES));
    }

    static Function<Document, Record> remove(Fields line) {
        String id = line.text("id");
        return document -> {
            Design design = document.live().design();
            if (design.campaign().missions().containsKey(id)
                    && !NameKind.OBJECT.idsIn(design, List.of()).contains(id)) {
                return Operations.removing(NameKind.MISSION, id, new MissionEdits.Remove(id))
                        .apply(document);
            }
            document.execute(new LayoutEdits.Remove(id));
            return new Removed(document.live().design().campaign().usesOf(List.of(id)));
        };
    }

    static Function<Document, Record> delete(Fields line) {
        return plant(line, (document, plant) -> {
            document.execute(new PlantEdits.Delete(plant));
            return new Operations.Done();
        });
    }

    static Function<Document, Record> pin(Fields line) {
        return plant(line, (document, plant) -> {
            PlantEdits.Pin pin = new PlantEdits.Pin(plant);
            document.execute(pin);
            return new Pinned(pin.id());
        });
    }

    private static Function<Document, Record> plant(Fields line, BiFunction<Document, Plant, Record> work) {
        WorldPoint at = line.point("at");
        double within = line.number("within", 0.001, 100, 1);
        return document -> work.apply(document, PlantEdits.nearest(document.live(), at, within));
    }
}
