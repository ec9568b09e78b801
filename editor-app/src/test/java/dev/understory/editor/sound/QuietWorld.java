package dev.understory.editor.sound;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.editor.store.Content;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.sound.Pcm;
import dev.understory.runtime.sound.SoundFormat;
import dev.understory.runtime.sound.WavWriter;
import dev.understory.runtime.testing.TestGpu;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bare, level world with no wind, which is edited, played and recorded by script lines. */
final class QuietWorld implements AutoCloseable {
    final Document document;
    private final Path scratch;
    private final ScriptRunner runner;

    /** Opens the world in a folder, or makes one there. */
    QuietWorld(Path scratch) {
        this.scratch = scratch;
        boolean isNew = !Files.exists(folder());
        document = new Document(
                TestGpu.get(), isNew ? Project.create(folder(), Template.FLAT, 200, 1) : Project.open(folder()));
        runner = new ScriptRunner(document);
        if (isNew) {
            run("{'op':'biome','id':'quiet','definition':{'ground':[{'material':'dirt'}]}}");
            run("{'op':'unpainted','biome':'quiet','rules':false}");
            run("{'op':'wind','speed':0}");
        }
    }

    Path folder() {
        return scratch.resolve("world");
    }

    /** A line with single quotes. Each %s takes a value, as JSON. */
    ObjectNode run(String line, Object... values) {
        Object[] quoted = Stream.of(values)
                .map(value -> Json.tree(value instanceof Path path ? path.toString() : value))
                .toArray();
        return runner.run(Json.parse(String.format(Locale.ROOT, line.replace('\'', '"'), quoted)));
    }

    /** A sine at half of full scale. */
    Path toneFile(String name, double hertz, double seconds) {
        short[] samples = new short[(int) (22_050 * seconds)];
        IntStream.range(0, samples.length)
                .forEach(at -> samples[at] = Pcm.quantize(0.5 * Math.sin(2 * Math.PI * hertz * at / 22_050)));
        Path file = scratch.resolve(name);
        AtomicFiles.write(file, WavWriter.bytesOf(new Pcm(samples, 1, 22_050)));
        return file;
    }

    void addTone(String id, double hertz, double seconds) {
        run("{'op':'sound','file':%s}", toneFile(id + ".wav", hertz, seconds));
    }

    void cover(String material) {
        run("{'op':'set','biome':'quiet','path':'/ground/0/material','value':%s}", material);
    }

    /** The player starts facing south, and so has the east on the left. */
    void play(double x, double z) {
        run("{'op':'play','at':[%s,%s]}", x, z);
    }

    Heard step(int ticks, double east) {
        Path file = scratch.resolve("heard.wav");
        run("{'op':'step','ticks':%s,'move':[%s,0],'audio':%s}", ticks, east, file);
        return new Heard(SoundFormat.WAV.decode(Content.read(file)));
    }

    Heard standAt(double x, double z) {
        play(x, z);
        return step(60, 0);
    }

    Heard walkFrom(double x, double z) {
        play(x, z);
        return step(120, 1);
    }

    List<String> problems() {
        return run("{'op':'validate'}")
                .path("problems")
                .valueStream()
                .map(problem -> problem.path("message").asText())
                .toList();
    }

    @Override
    public void close() {
        document.close();
    }
}
