package dev.understory.editor.cli;

import dev.understory.editor.document.Project;
import dev.understory.editor.loader.ProjectPlugins;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.loader.PluginJar;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: results go to standard output as JSON, and messages to standard error. */
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
abstract class Subcommand implements Callable<Integer> {
    private final ProjectPlugins plugins = new ProjectPlugins(message -> tell("Warning: " + message));

    @Spec
    private CommandSpec spec;

    private String deviceNote = "";

    /** Returns the exit status. */
    abstract int run();

    @Override
    public final Integer call() {
        try (plugins) {
            return run();
        }
    }

    /** Loads the plug-ins of a project or of packs if the user has said so, and otherwise names them. */
    final void loadPlugins(Path folder) {
        if (((Main) spec.root().userObject()).trustsPlugins) {
            plugins.keep(PluginJar.allIn(folder));
        } else {
            PluginJar.filesIn(folder)
                    .forEach(file -> tell("Warning: the plug-in " + file + " is not loaded; --trust-plugins loads it"));
        }
    }

    final void printText(String text) {
        spec.commandLine().getOut().print(text);
        spec.commandLine().getOut().flush();
    }

    final void print(Object result) {
        tellDeviceNote();
        spec.commandLine().getOut().println(Json.line(result));
    }

    /** For commands that take long in software. That is said with their first progress or result, so an error stands alone. */
    final Gpu openGpu() {
        Gpu gpu = Gpu.open();
        deviceNote = gpu.device().note();
        return gpu;
    }

    private void tellDeviceNote() {
        if (!deviceNote.isEmpty()) {
            tell(deviceNote);
            deviceNote = "";
        }
    }

    final void tell(String message) {
        spec.commandLine().getErr().println(message);
    }

    /** Names each broken file, and goes on without it. */
    final Project open(Path folder) {
        loadPlugins(folder);
        Project project = Project.open(folder);
        project.problems().forEach(problem -> tell("Warning: left out of " + folder + ": " + problem));
        return project;
    }

    /** Says how far some work is every few seconds, as a number followed by {@code unit}. */
    final Progress progress(String unit) {
        AtomicLong toldAt = new AtomicLong(System.nanoTime());
        return share -> {
            if (System.nanoTime() - toldAt.get() > 5_000_000_000L) {
                toldAt.set(System.nanoTime());
                tellDeviceNote();
                tell(Math.round(100 * share) + unit);
            }
        };
    }

    final ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Parses an option's value; a mistake in it is bad usage. */
    final <T> T parsed(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw badUsage(option + ": " + e.getMessage());
        }
    }

    /** Splits an option's value into finite numbers; {@code form} shows how it is written. */
    final double[] numbers(String option, String text, String separator, String form) {
        try {
            double[] numbers = Pattern.compile(separator)
                    .splitAsStream(text)
                    .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
                    .toArray();
            if (numbers.length == form.split(separator, -1).length
                    && Arrays.stream(numbers).allMatch(Double::isFinite)) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            // Reported below, with the form that is wanted.
        }
        throw badUsage(option + " must be numbers in the form " + form + ", not '" + text + "'");
    }
}
