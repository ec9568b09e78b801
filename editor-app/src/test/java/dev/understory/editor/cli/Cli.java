package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs the command line, and keeps what it printed. */
record Cli(int status, String out, String err) {
    /** On a thread of its own, since a command opens and closes its own GL context. */
    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = CompletableFuture.supplyAsync(
                        () -> Main.run(
                                new PrintWriter(out, true),
                                new PrintWriter(err, true),
                                Stream.of(args).map(Object::toString).toArray(String[]::new)),
                        task -> new Thread(task).start())
                .join();
        return new Cli(status, out.toString(), err.toString());
    }

    /** A real process, with no display unless {@code environment} gives one. */
    static ProcessBuilder process(Map<String, String> environment, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(environment);
        return builder;
    }

    static Cli runProcess(Map<String, String> environment, Object... args) throws IOException, InterruptedException {
        return finish(process(environment, args));
    }

    static Cli finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    List<ObjectNode> replies() {
        return out.lines().map(Json::parse).toList();
    }
}
