package dev.understory.editor.cli;

import dev.understory.editor.document.Command;
import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Removal;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The operations of an edit script. */
final class Operations {
    /** Reads a line's fields, and returns the work to do. Nothing is done until the whole line has been found good. */
    interface Operation {
        Function<Document, Record> read(Fields line);
    }

    /** The reply of an operation that has nothing to add to "ok". */
    record Done() {}

    private final PlayLines game = new PlayLines();

    private final SortedMap<String, Operation> byName = new TreeMap<>(Map.ofEntries(
            Map.entry("sculpt", SculptLines::sculpt),
            Map.entry("layer", TerrainLines::layer),
            Map.entry("layers", TerrainLines::layers),
            Map.entry("base", TerrainLines::base),
            Map.entry("paint", edit(StrokeLines::paint)),
            Map.entry("material", edit(StrokeLines::material)),
            Map.entry("grass", edit(StrokeLines::grass)),
            Map.entry("wind", DesignLines::wind),
            Map.entry("environment", ClimateLines::environment),
            Map.entry("preset", edit(ClimateLines::preset)),
            Map.entry("grade", ClimateLines::grade),
            Map.entry("road", edit(GroundLines::road)),
            Map.entry("river", edit(GroundLines::river)),
            Map.entry("lake", GroundLines::lake),
            Map.entry("route", GroundLines::route),
            Map.entry("decal", GroundLines::decal),
            Map.entry("join_ways", GroundLines::joinWays),
            Map.entry("rename", edit(GroundLines::rename)),
            Map.entry("texture", GroundLines::texture),
            Map.entry("way", GroundLines::way),
            Map.entry("layout", GroundLines::layout),
            Map.entry("surfaces", GroundLines::surfaces),
            Map.entry("define", DesignLines::define),
            Map.entry("mask", edit(StrokeLines::mask)),
            Map.entry("density", edit(StrokeLines::density)),
            Map.entry("biome", DesignLines::biome),
            Map.entry("set", edit(DesignLines::set)),
            Map.entry("rule", DesignLines::rule),
            Map.entry("unpainted", edit(DesignLines::unpainted)),
            Map.entry("restore", edit(DesignLines::restore)),
            Map.entry("remove", DesignLines::remove),
            Map.entry("delete", DesignLines::delete),
            Map.entry("pin", DesignLines::pin),
            Map.entry("place", EntityLines::place),
            Map.entry("edit", EntityLines::edit),
            Map.entry("group", edit(EntityLines::group)),
            Map.entry("entity", EntityLines::entity),
            Map.entry("entities", EntityLines::entities),
            Map.entry("assets", EntityLines::assets),
            Map.entry("model", EntityLines::model),
            Map.entry("path", game::path),
            Map.entry("play", game::play),
            Map.entry("step", game::step),
            Map.entry("stop", game::stop),
            Map.entry("scrub", game::scrub),
            Map.entry("timeline", game::timeline),
            Map.entry("recording", game::recording),
            Map.entry("replay", game::replay),
            Map.entry("missions", MissionLines::missions),
            Map.entry("mission", MissionLines::mission),
            Map.entry("task", MissionLines::task),
            Map.entry("validate", MissionLines::validate),
            Map.entry("fix", MissionLines::fix),
            Map.entry("history", HistoryLines::history),
            Map.entry("checkpoint", HistoryLines::checkpoint),
            Map.entry("rewind", HistoryLines::rewind),
            Map.entry("evaluate", Queries::evaluate),
            Map.entry("explain", Queries::explain),
            Map.entry("biomes", Queries::biomes),
            Map.entry("undo", action(Document::undo)),
            Map.entry("redo", action(Document::redo)),
            Map.entry("save", Operations::save),
            Map.entry("reload", action(document -> document.keeper().reload())),
            Map.entry("probe", Queries::probe),
            Map.entry("instances", Queries::instances)));

    Record run(Document document, Fields line) {
        String name = line.text("op");
        Operation operation = byName.get(name);
        if (operation == null) {
            throw Names.unknown("op", name, byName.keySet());
        }
        Function<Document, Record> work = operation.read(line);
        line.refuseMisspelt();
        return work.apply(document);
    }

    private static Function<Document, Record> save(Fields line) {
        Path other = line.has("as") ? line.path("as") : null;
        return action(
                        other == null
                                ? Document::save
                                : document -> document.keeper().saveAs(other))
                .read(line);
    }

    static Function<Document, Record> executing(Command command) {
        return document -> {
            document.execute(command);
            return new Done();
        };
    }

    static Function<Document, Record> removing(NameKind kind, String id, DesignCommand command) {
        return document -> new DesignLines.Removed(new Removal(kind, id, command).runIn(document));
    }

    private static Operation edit(Function<Fields, Command> reader) {
        return line -> executing(reader.apply(line));
    }

    private static Operation action(Consumer<Document> action) {
        return line -> document -> {
            action.accept(document);
            return new Done();
        };
    }
}
