package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Rename;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Course;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.Way;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the script lines about roads, rivers, lakes, decals and materials. */
final class GroundLines {
    /** {@code steepest} is in per cent. */
    record Routed(String id, JsonNode points, double length, double steepest) {}

    record Levelled(double level) {}

    record Joining(boolean on) {}

    record Added(String id, List<String> files) {}

    record Entry(String id, String kind, JsonNode definition) {}

    record Listing(List<Entry> entries) {}

    record Line(JsonNode definition, double length, double steepest, List<List<Double>> line) {}

    private GroundLines() {}

    static Command road(Fields line) {
        return new LayoutEdits.PutWay(line.text("id"), LayoutJson.road(line));
    }

    static Command river(Fields line) {
        return new LayoutEdits.PutWay(line.text("id"), LayoutJson.river(line));
    }

    static Function<Document, Record> lake(Fields line) {
        String id = line.text("id");
        List<Way.Knot> shore = LayoutJson.lake(line, 0).knots();
        return document -> {
            Way lake = LayoutJson.lake(line, LayoutEdits.levelFor(document.live(), shore));
            document.execute(new LayoutEdits.PutWay(id, lake));
            return new Levelled(((Way.Lake) lake.kind()).levelMetres());
        };
    }

    static Function<Document, Record> route(Fields line) {
        String id = line.text("id");
        Route route = new Route(
                line.point("from"),
                line.point("to"),
                line.number("width", Way.NARROWEST, Way.WIDEST, 4),
                LayoutJson.roadKind(line, 10));
        return document -> {
            Way road = route.find(document.live().survey().mapFor(route));
            document.execute(new LayoutEdits.PutWay(id, road));
            Course course = document.live().network().course(id);
            return new Routed(
                    id,
                    LayoutJson.of(road).path("points"),
                    course.lengthMetres(),
                    document.live().steepestOf(id));
        };
    }

    static Function<Document, Record> decal(Fields line) {
        String id = line.text("id");
        LayoutJson.decal(line, style -> 1);
        return document -> {
            Surfaces surfaces = document.live().ecology().surfaces();
            document.execute(new LayoutEdits.PutDecal(
                    id,
                    LayoutJson.decal(
                            line,
                            style -> surfaces.style(Style.Kind.DECAL, style).usualMetres())));
            return new Operations.Done();
        };
    }

    static Command rename(Fields line) {
        NameKind kind = line.has("kind") ? line.choice("kind", List.of(NameKind.values())) : NameKind.OBJECT;
        return new Rename(kind, line.text("id"), line.text("to"));
    }

    static Function<Document, Record> joinWays(Fields line) {
        Optional<Boolean> wanted = line.has("on") ? Optional.of(line.flag("on", true)) : Optional.empty();
        return document -> {
            wanted.map(LayoutEdits.JoinWays::new).ifPresent(document::execute);
            return new Joining(document.live().design().layout().joinsWays());
        };
    }

    static Function<Document, Record> texture(Fields line) {
        Path file = line.path("file");
        String id = line.has("id") ? line.text("id") : null;
        return document -> add(document, AddTexture.read(file, id));
    }

    static Added add(Document document, AddTexture texture) {
        document.execute(texture);
        return new Added(texture.id(), texture.files());
    }

    static Function<Document, Record> way(Fields line) {
        String id = line.text("id");
        return document -> {
            JsonNode definition =
                    LayoutJson.of(document.live().design().layout().way(id));
            Course course = document.live().network().course(id);
            return new Line(
                    definition,
                    course.lengthMetres(),
                    document.live().steepestOf(id),
                    course.points().stream()
                            .map(point -> List.of(point.x(), point.y(), point.z()))
                            .toList());
        };
    }

    static Function<Document, Record> layout(Fields line) {
        return document -> {
            Layout layout = document.live().design().layout();
            List<Entry> entries = new ArrayList<>();
            layout.ways().forEach((id, way) -> entries.add(new Entry(id, way.noun(), LayoutJson.of(way))));
            layout.decals().forEach((id, decal) -> entries.add(new Entry(id, "decal", LayoutJson.of(decal))));
            return new Listing(entries);
        };
    }

    static Function<Document, Record> surfaces(Fields line) {
        return document -> new Listing(document.live().ecology().sources().all().entrySet().stream()
                .filter(source -> source.getKey().isSurface())
                .map(source -> new Entry(
                        source.getKey().id(), Names.of(source.getKey().kind()), Json.parse(source.getValue())))
                .toList());
    }
}
