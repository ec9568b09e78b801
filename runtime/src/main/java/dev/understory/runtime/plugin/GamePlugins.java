package dev.understory.runtime.plugin;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.loader.LoadedPlugin;
import dev.understory.runtime.loader.PluginJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The plug-ins that were baked with some packs. They are in force until this is closed. */
public final class GamePlugins implements AutoCloseable {
    private final List<LoadedPlugin> loaded;

    /** Runs their code, so call it only for a game that you would run anyway. {@code onFailure} hears why one has been switched off. */
    public GamePlugins(Path packs, Consumer<String> onFailure) {
        loaded = PluginJar.allIn(packs).stream()
                .map(jar -> new LoadedPlugin(jar, onFailure))
                .toList();
        loaded.forEach(GamePlugins::install);
    }

    @Internal
    public static void install(LoadedPlugin plugin) {
        plugin.install(GamePlugin.class, own -> own.register(new GameRegistrar(plugin.provider())));
    }

    /** Gives packs the jars that are loaded and have a half for the game, and no others. Returns their size in bytes. */
    @Internal
    public static long bakeInto(Path packs) {
        List<PluginJar> jars = LoadedPlugin.offering(GamePlugin.class);
        jars.forEach(jar -> AtomicFiles.write(packs.resolve(PluginJar.FOLDER).resolve(jar.name()), jar.bytes()));
        for (Path file : PluginJar.filesIn(packs)) {
            if (jars.stream().noneMatch(jar -> file.endsWith(jar.name()))) {
                try {
                    Retrying.deleteIfExists(file);
                } catch (IOException e) {
                    throw new InputException(file, e);
                }
            }
        }
        return jars.stream().mapToLong(jar -> jar.bytes().length).sum();
    }

    @Override
    public void close() {
        loaded.forEach(LoadedPlugin::close);
    }
}
