package dev.understory.editor.loader;

import dev.understory.editor.plugin.EditorPlugin;
import dev.understory.editor.plugin.EditorRegistrar;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.loader.LoadedPlugin;
import dev.understory.runtime.loader.PluginJar;
import dev.understory.runtime.plugin.GamePlugins;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The plug-ins of the open project. Any thread may call it. */
public final class ProjectPlugins implements AutoCloseable {
    private final Consumer<String> onFailure;
    private final List<LoadedPlugin> loaded = new ArrayList<>();

    /** {@code onFailure} hears, on any thread, why one has been switched off. */
    public ProjectPlugins(Consumer<String> onFailure) {
        this.onFailure = onFailure;
    }

    /** Has just these loaded, and says whether that has changed anything. One that has failed stays off until its content changes. */
    public synchronized boolean keep(List<PluginJar> trusted) {
        List<LoadedPlugin> stale = loaded.stream()
                .filter(plugin -> trusted.stream().noneMatch(jar -> isSame(jar, plugin)))
                .toList();
        stale.forEach(LoadedPlugin::close);
        loaded.removeAll(stale);
        List<PluginJar> fresh = trusted.stream()
                .filter(jar -> loaded.stream().noneMatch(plugin -> isSame(jar, plugin)))
                .toList();
        fresh.forEach(this::load);
        return !stale.isEmpty() || !fresh.isEmpty();
    }

    /** Whether it is loaded, and has not failed. */
    public synchronized boolean isOn(PluginJar jar) {
        return loaded.stream()
                .anyMatch(plugin -> isSame(jar, plugin) && plugin.provider().isOn());
    }

    private static boolean isSame(PluginJar jar, LoadedPlugin plugin) {
        return jar.name().equals(plugin.jar().name())
                && jar.hash().equals(plugin.jar().hash());
    }

    private void load(PluginJar jar) {
        LoadedPlugin plugin = new LoadedPlugin(jar, onFailure);
        loaded.add(plugin);
        GamePlugins.install(plugin);
        plugin.install(EditorPlugin.class, own -> own.register(new EditorRegistrar(plugin.provider())));
        if (!plugin.hasInstalledAny()) {
            plugin.provider()
                    .switchOff(new InputException("its META-INF/services names no GamePlugin and no EditorPlugin"));
        }
    }

    @Override
    public void close() {
        keep(List.of());
    }
}
