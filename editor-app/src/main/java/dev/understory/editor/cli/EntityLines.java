package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.tools.EntitySearch;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the script lines about entities and models. */
final class EntityLines {
    record Placed(String id) {}

    /** A pinned plant has no {@code definition}. */
    record Described(List<Double> position, @Nullable JsonNode definition) {}

    record Listing(int count, List<GroundLines.Entry> entities) {}

    record Added(String id, int triangles, double scale, List<Double> size, List<String> warnings) {}

    record Assets(List<String> assets) {}

    private EntityLines() {}

    static Function<Document, Record> place(Fields line) {
        Entity entity =
                EntityJson.changed(EntityJson.fresh(line.text("id", ""), line.text("asset"), line.point("at")), line);
        return document -> {
            Entity named = line.has("id")
                    ? entity
                    : EntityEdits.copies(document.live().design(), List.of(entity))
                            .get(0)
                            .inGroup(entity.group());
            document.execute(new EntityEdits.Put("Place", List.of(named)));
            return new Placed(named.id());
        };
    }

    private static List<String> ids(Fields line) {
        return line.has("ids") ? line.texts("ids") : List.of(line.text("id"));
    }

    static Function<Document, Record> edit(Fields line) {
        List<String> ids = ids(line);
        return document -> {
            EntityEdits.SetFields command = new EntityEdits.SetFields(ids, line);
            // Only then is it known which fields these kinds have.
            command.applyTo(document.live());
            line.refuseMisspelt();
            document.execute(command);
            return new Operations.Done();
        };
    }

    static Command group(Fields line) {
        return new EntityEdits.Group(ids(line), line.text("name"));
    }

    static Function<Document, Record> entity(Fields line) {
        String id = line.text("id");
        return document -> {
            LiveWorld live = document.live();
            Optional<Entity> entity = live.entities().find(id);
            Footing footing = entity.map(found -> found.pose().footing())
                    .orElseGet(() ->
                            Footing.above(live.design().overrides().pin(id).place(), 0));
            return new Described(
                    ClimateLines.numbers(footing.on((x, z) -> live.heightNear(new WorldPoint(x, z)))),
                    entity.map(EntityJson::of).orElse(null));
        };
    }

    static Function<Document, Record> entities(Fields line) {
        String search = line.text("search", "").toLowerCase(Locale.ROOT);
        return document -> {
            List<GroundLines.Entry> found = EntitySearch.find(document.live().entities(), search).stream()
                    .map(entity ->
                            new GroundLines.Entry(entity.id(), EntityJson.assetOf(entity), EntityJson.of(entity)))
                    .toList();
            return new Listing(found.size(), found);
        };
    }

    static Function<Document, Record> assets(Fields line) {
        return document -> new Assets(
                Stream.concat(document.live().ecology().catalog().assetIds().stream(), EntityJson.OTHER_KINDS.stream())
                        .toList());
    }

    static Function<Document, Record> model(Fields line) {
        if (line.flag("remove", false)) {
            String id = line.text("id");
            return Operations.removing(NameKind.MODEL, id, new AddModel.Remove(id));
        }
        Path file = line.path("file");
        String id = line.has("id") ? line.text("id") : null;
        Double scale = line.has("scale") ? line.number("scale", 1e-6, 1e6) : null;
        return document -> add(document, AddModel.read(file, id, scale));
    }

    static Added add(Document document, AddModel command) {
        document.execute(command);
        ModelReader.Result read = command.read();
        return new Added(
                command.id(),
                read.triangles(),
                read.scale(),
                ClimateLines.numbers(Box.of(read.model().meshes().get(0)).size()),
                read.warnings());
    }
}
