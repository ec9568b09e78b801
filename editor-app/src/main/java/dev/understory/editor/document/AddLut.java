package dev.understory.editor.document;

import dev.understory.editor.document.files.Folders;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.climate.CubeFile;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Lut;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds a colour grade, or replaces its namesake. */
public record AddLut(Lut lut) implements DesignCommand {
    public static boolean looksLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".cube");
    }

    /** A null id takes the file's name. */
    public static AddLut read(Path file, @Nullable String id) {
        String name = Names.require("grade", id == null ? Names.tidy(Folders.stem(file)) : id);
        try (BufferedReader reader = TextFiles.reader(Files.newInputStream(file))) {
            return new AddLut(CubeFile.read(name, reader.lines()));
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (UncheckedIOException e) {
            throw new InputException(file, Objects.requireNonNull(e.getCause()));
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String label() {
        return "Add grade " + lut.id();
    }

    @Override
    public Design applyTo(LiveWorld live) {
        return live.design()
                .with(live.ecology()
                        .sources()
                        .with(new SourceName(SourceName.Kind.GRADE, lut.id()), CubeFile.write(lut)));
    }
}
