package dev.understory.runtime.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads things on a background thread, in the order in which they are asked for. One thread asks. */
public final class Loader<K, V> {
    private static final Executor READERS =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), work -> {
                Thread thread = new Thread(work, "loader");
                thread.setDaemon(true);
                return thread;
            });

    private final Map<K, CompletableFuture<V>> loads = new HashMap<>();

    /** Starts a read unless that is under way, and says whether it has ended. */
    public boolean start(K key, Supplier<V> read) {
        return loadOf(key, read).isDone();
    }

    /** Starts a read unless that is under way, and hands over its result once. What the read threw is thrown here. */
    public Optional<V> poll(K key, Supplier<V> read, boolean waits) {
        CompletableFuture<V> load = loadOf(key, read);
        if (!waits && !load.isDone()) {
            return Optional.empty();
        }
        loads.remove(key, load);
        try {
            return Optional.of(load.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private CompletableFuture<V> loadOf(K key, Supplier<V> read) {
        return loads.computeIfAbsent(key, unused -> CompletableFuture.supplyAsync(read, READERS));
    }

    /** Drops the other reads. One that has not begun never will. */
    public void keepOnly(Predicate<K> isWanted) {
        for (K key : loads.keySet().stream().filter(isWanted.negate()).toList()) {
            Objects.requireNonNull(loads.remove(key)).cancel(false);
        }
    }
}
