package dev.understory.runtime.loader;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Provider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** One jar's classes, and all that they have registered. Closing it takes that out again. */
public final class LoadedPlugin implements AutoCloseable {
    private static final List<LoadedPlugin> ALL = new CopyOnWriteArrayList<>();

    private final PluginJar jar;
    private final Provider provider;
    private final Path copy;
    private final URLClassLoader loader;
    private final Set<Class<?>> services = new HashSet<>();

    /** It runs none of the jar's code yet. {@code onFailure} hears, on any thread, why it has been switched off. */
    public LoadedPlugin(PluginJar jar, Consumer<String> onFailure) {
        this.jar = jar;
        provider = new Provider(jar.name(), onFailure);
        try {
            // A copy in a folder of its own, so that the file can be rebuilt, and its manifest can pull in no other.
            copy = Files.write(Files.createTempDirectory("understory-plugin").resolve("plugin.jar"), jar.bytes());
            loader = new URLClassLoader(
                    jar.name(), new URL[] {copy.toUri().toURL()}, LoadedPlugin.class.getClassLoader());
        } catch (IOException e) {
            throw new InputException(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        ALL.add(this);
    }

    /** The jars that are on, and that offer a service. */
    public static List<PluginJar> offering(Class<?> service) {
        return ALL.stream()
                .filter(plugin -> plugin.provider.isOn() && plugin.services.contains(service))
                .map(plugin -> plugin.jar)
                .toList();
    }

    /** Switches off the plug-in whose code is nearest the top of a fault's stack. Says whether there was one. */
    public static boolean blame(Throwable fault) {
        Optional<LoadedPlugin> culprit = Stream.of(fault.getStackTrace())
                .flatMap(
                        frame -> ALL.stream().filter(plugin -> plugin.jar.name().equals(frame.getClassLoaderName())))
                .findFirst();
        culprit.ifPresent(plugin -> plugin.provider.switchOff(fault));
        return culprit.isPresent();
    }

    public PluginJar jar() {
        return jar;
    }

    public Provider provider() {
        return provider;
    }

    /** Hands over each of the jar's own implementations of a service. If anything throws, the plug-in is off. */
    public <T> void install(Class<T> service, Consumer<T> installer) {
        provider.attempt(() -> {
            requireWhole();
            ServiceLoader.load(service, loader).stream()
                    .filter(found -> loader.equals(found.type().getClassLoader()))
                    .forEach(found -> {
                        services.add(service);
                        installer.accept(found.get());
                    });
            return this;
        });
    }

    /** A class loader takes a damaged jar for an empty one. */
    private void requireWhole() {
        try {
            new ZipFile(copy.toFile()).close();
        } catch (IOException e) {
            throw new InputException("it is no jar, or is damaged");
        }
    }

    public boolean hasInstalledAny() {
        return !services.isEmpty();
    }

    @Override
    public void close() {
        ALL.remove(this);
        provider.remove();
        try {
            loader.close();
            Files.deleteIfExists(copy);
            Files.deleteIfExists(Objects.requireNonNull(copy.getParent()));
        } catch (IOException leftToTheSystem) {
            // It is in the temporary folder.
        }
    }
}
