package dev.understory.runtime.kind;

import dev.understory.runtime.io.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * The kinds of one sort, by name, in the order in which they were added. Any thread may read it. There is one of each for the whole
 * program, since released classes look kinds up with no world at hand.
 */
public final class Registry<T> {
    private static final AtomicLong REVISION = new AtomicLong();

    /** A kind, and who added it. */
    public record Entry<T>(String name, T kind, Provider provider) {}

    private final String noun;
    private final Function<T, String> nameOf;
    private volatile Map<String, Entry<T>> entries = Map.of();

    public Registry(String noun, Function<T, String> nameOf, List<? extends T> builtIn) {
        this.noun = noun;
        this.nameOf = nameOf;
        builtIn.forEach(kind -> add(Provider.BUILT_IN, kind));
    }

    /** Changes whenever a plug-in's kind comes or goes, in any registry. */
    public static long revision() {
        return REVISION.get();
    }

    /** Throws {@link InputException} if its name is taken. */
    public synchronized void add(Provider provider, T kind) {
        String name = nameOf.apply(kind);
        entry(name).ifPresent(taken -> {
            throw new InputException(
                    "the " + noun + " '" + name + "' has been added already, by " + taken.provider.name());
        });
        Map<String, Entry<T>> more = new LinkedHashMap<>(entries);
        Entry<T> entry = new Entry<>(name, kind, provider);
        more.put(name, entry);
        entries = more;
        if (!provider.isBuiltIn()) {
            provider.onRemoval(() -> remove(entry));
            REVISION.incrementAndGet();
        }
    }

    private synchronized void remove(Entry<T> entry) {
        Map<String, Entry<T>> fewer = new LinkedHashMap<>(entries);
        fewer.remove(entry.name, entry);
        entries = fewer;
        REVISION.incrementAndGet();
    }

    public Optional<Entry<T>> entry(String name) {
        return Optional.ofNullable(entries.get(name));
    }

    public Optional<T> find(String name) {
        return entry(name).map(Entry::kind);
    }

    /** Throws {@link InputException} if there is none. */
    public Entry<T> require(String name) {
        return entry(name).orElseThrow(() -> Spelling.unknown(noun, name, names()));
    }

    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    public List<Entry<T>> entries() {
        return List.copyOf(entries.values());
    }

    public List<T> all() {
        return entries.values().stream().map(Entry::kind).toList();
    }
}
