package dev.understory.runtime.io;

import java.nio.file.Path;
import java.util.Optional;

/** Where Understory keeps what belongs to the user and to no project. UNDERSTORY_HOME moves all of it. */
public final class UserFolders {
    private UserFolders() {}

    /** Settings and the personal copy of the sample. */
    public static Path data() {
        return choose("data", "XDG_DATA_HOME", "APPDATA", ".local/share");
    }

    /** What can be made again. */
    public static Path cache() {
        return choose("cache", "XDG_CACHE_HOME", "LOCALAPPDATA", ".cache");
    }

    private static Path choose(String part, String unixVariable, String windowsVariable, String underHome) {
        Path usual = variable(unixVariable)
                .or(() -> variable(windowsVariable))
                .or(() -> variable("HOME").map(home -> home.resolve(underHome)))
                .orElseGet(() -> Path.of(System.getProperty("user.home"), underHome));
        return variable("UNDERSTORY_HOME").map(home -> home.resolve(part)).orElse(usual.resolve("understory"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
