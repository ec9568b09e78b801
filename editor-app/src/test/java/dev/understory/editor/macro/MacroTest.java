package dev.understory.editor.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.LayerEdits;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.editor.operations.SculptBrushes;
import dev.understory.editor.requests.ClimateRequests;
import dev.understory.editor.requests.DraggedRequest;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.LiveStrokes;
import dev.understory.editor.requests.StrokeLines;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MacroTest {
    @TempDir
    Path folder;

    private Document open(Gpu gpu, String name) {
        return new Document(gpu, Project.create(folder.resolve(name), WorldShape.square(200), 1, new Base.Flat(20)));
    }

    private static void run(Document document, String script) throws IOException {
        List<ObjectNode> replies = new ArrayList<>();
        boolean allWorked = new ScriptRunner(document)
                .runAll(new BufferedReader(new StringReader(script)), "", replies::add, Assertions::fail);
        assertThat(allWorked)
                .as(replies.stream()
                        .filter(reply -> reply.has("error"))
                        .toList()
                        .toString())
                .isTrue();
    }

    private Map<String, String> saved(Document document) throws IOException {
        document.save();
        Path root = document.project().folder();
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile)
                    .filter(each -> !each.toString().contains(".understory"))
                    .toList()) {
                files.put(
                        root.relativize(file).toString(),
                        file.toString().endsWith(".json")
                                ? Files.readString(file)
                                : Integer.toString(Arrays.hashCode(Files.readAllBytes(file))));
            }
        }
        return files;
    }

    @Test
    void everyKindOfEditIsRepeatedExactly() throws IOException {
        try (Gpu gpu = Gpu.open();
                Document first = open(gpu, "first");
                Document second = open(gpu, "second")) {
            MacroRecorder recorder = new MacroRecorder(first);
            strokes().forEach(line -> drag(first, line));
            run(first, """
                    {"op":"layer","action":"add","name":"Горы"}
                    {"op":"layer","action":"add","name":"Top","strength":0.5}
                    {"op":"sculpt","tool":"raise","radius":12,"where":"x > 60","points":[[50,50],[70,55]]}
                    {"op":"sculpt","tool":"stamp","height":9,"radius":12,"points":[[40,60]]}
                    {"op":"layer","action":"move","id":"top","index":1}
                    {"op":"layer","action":"merge_down","id":"top"}
                    {"op":"base","template":"flat"}
                    {"op":"rule","text":"gap = 3"}
                    {"op":"biome","id":"orchard","definition":{"layers":[{"id":"trees","spacing":9,"footprint":2,"species":[{"id":"maple"}]}]}}
                    {"op":"set","biome":"orchard","path":"/layers/0/density","value":"gap"}
                    {"op":"unpainted","biome":"orchard","rules":false}
                    {"op":"rename","id":"orchard","to":"grove"}
                    {"op":"define","material":"clay","definition":{"texture":"mud"}}
                    {"op":"define","material":"clay","remove":true}
                    {"op":"delete","at":[150,150],"within":30}
                    {"op":"delete","at":[150,30],"within":30}
                    {"op":"restore","at":[150,30],"radius":40}
                    {"op":"pin","at":[30,150],"within":30}
                    {"op":"wind","speed":9}
                    {"op":"environment","hour":7,"weather":"fog"}
                    {"op":"preset","id":"dawn"}
                    {"op":"road","id":"lane","widths":[3,5],"points":[[10,10],[190,20]]}
                    {"op":"river","id":"beck","points":[[10,190],[90,180]]}
                    {"op":"lake","id":"mere","points":[[150,150],[190,150],[170,190]]}
                    {"op":"decal","id":"fire","style":"scorch","at":[40,40]}
                    {"op":"join_ways","on":false}
                    {"op":"place","id":"home","asset":"hut","at":[100,100],"components":{"light":{"colour":"#80ff40"},"trigger":{}}}
                    {"op":"place","id":"guard","asset":"npc","at":[110,100],"route":[[120,100]]}
                    {"op":"group","ids":["home","guard"],"name":"farm"}
                    {"op":"edit","id":"home","at":[101,102],"components":{"trigger":false,"light":{"reach":9}}}
                    {"op":"edit","id":"guard","anchored":false}
                    {"op":"batch","operations":[{"op":"remove","id":"fire"},{"op":"mission","id":"visit","definition":{}}]}
                    {"op":"task","mission":"visit","id":"pause","type":"wait","seconds":0.1}
                    {"op":"play","at":[60,120]}
                    {"op":"step","ticks":20}
                    {"op":"recording","test":"visit"}
                    {"op":"task","mission":"visit","id":"pause","rename":"rest"}
                    {"op":"remove","id":"beck"}
                    {"op":"remove","id":"lane"}
                    {"op":"undo"}
                    {"op":"undo"}
                    {"op":"redo"}
                    """);
            for (int hour = 8; hour < 12; hour++) {
                ClimateRequests.environment("hour", hour).mergedBy("slider").runIn(first);
            }
            DraggedRequest dragged = new DraggedRequest();
            for (int x : new int[] {20, 30, 900}) {
                dragged.attempt(
                        first,
                        () -> EntityRequests.put(
                                "Move", List.of(EntityJson.fresh("post", "marker", new WorldPoint(x, 20)))));
            }
            dragged.commit();
            assertThat(first.live()
                            .entities()
                            .find("post")
                            .orElseThrow()
                            .place()
                            .x())
                    .isEqualTo(30);
            ClimateRequests.environment("mist", 0.5).runIn(first);
            first.undo();
            MacroRecorder.Macro macro = recorder.stop();
            assertThat(macro.gaps()).isEmpty();
            assertThat(macro.script()).contains("\"hour\":11").doesNotContain("\"hour\":10");
            run(second, macro.script());
            assertThat(second.stepsDone()).isEqualTo(first.stepsDone());
            assertThat(saved(second)).hasSizeGreaterThan(15).isEqualTo(saved(first));
        }
    }

    private static void drag(Document document, ObjectNode line) {
        LiveStrokes strokes = new LiveStrokes();
        line.put("radius", 11).put("strength", 0.3);
        strokes.extend(
                document,
                line,
                List.of(new PathPoint(new WorldPoint(40.123, 60), 0), new PathPoint(new WorldPoint(52, 64.5), 0.07)));
        strokes.extend(document, line, List.of(new PathPoint(new WorldPoint(53, 70), 0.31)));
        strokes.commit();
    }

    private static Stream<ObjectNode> strokes() {
        return Stream.concat(
                Stream.of(
                                new SculptBrushes.Raise(),
                                new SculptBrushes.Noise(7, true),
                                new SculptBrushes.Smooth(),
                                new SculptBrushes.Terrace(0.5),
                                new SculptBrushes.Clone(null, false, new double[] {6, -3, 0.25}),
                                new SculptBrushes.Thermal(5),
                                new SculptBrushes.Hydraulic(),
                                new SculptBrushes.Flatten(null),
                                new SculptBrushes.Lower(),
                                new SculptBrushes.Erase(),
                                new SculptBrushes.Holes(false),
                                new SculptBrushes.Holes(true))
                        .map(StrokeLines::sculpt),
                Stream.of(
                        StrokeLines.biome("forest"),
                        StrokeLines.eraseBiomes(),
                        StrokeLines.material("dirt"),
                        StrokeLines.eraseMaterials(),
                        StrokeLines.grass("pampas", 0.3),
                        StrokeLines.grass("", 0.1),
                        StrokeLines.eraseGrass(),
                        StrokeLines.mask("camp", false),
                        StrokeLines.density("forest.ferns", 1)));
    }

    @Test
    void whatCannotBeRepeatedIsSaid() throws IOException {
        try (Gpu gpu = Gpu.open();
                Document document = open(gpu, "world")) {
            run(document, "{\"op\":\"wind\",\"speed\":9}");
            MacroRecorder recorder = new MacroRecorder(document);
            document.undo();
            document.execute(new LayerEdits.ReplaceBase(new Base.Flat(30)));
            assertThat(recorder.stop().gaps())
                    .hasSize(2)
                    .anyMatch(gap -> gap.contains("before the recording"))
                    .anyMatch(gap -> gap.contains("Replace the base"));
        }
    }

    @Test
    void aRefusedBatchChangesNothing() throws IOException {
        try (Gpu gpu = Gpu.open();
                Document document = open(gpu, "world")) {
            run(document, "{\"op\":\"wind\",\"speed\":9}\n{\"op\":\"undo\"}");
            for (String last :
                    List.of("{\"op\":\"remove\",\"id\":\"nobody\"}", "{\"op\":\"undo\"}", "{\"op\":\"save\"}")) {
                ObjectNode batch = Json.parse(
                        "{\"op\":\"batch\",\"operations\":[{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":9,\"points\":[[50,50]]},"
                                + last + "]}");
                assertThatThrownBy(() -> new ScriptRunner(document).run(batch)).hasMessageContaining("'operations[1]'");
                assertThat(document.live().heightNear(new WorldPoint(50, 50))).isEqualTo(20);
                assertThat(document.steps()).containsExactly("Set the wind");
            }
        }
    }
}
