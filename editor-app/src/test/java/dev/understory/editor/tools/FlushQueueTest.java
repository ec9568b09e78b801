package dev.understory.editor.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.store.Change;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Journal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlushQueueTest {
    @TempDir
    Path folder;

    @Test
    void anEditReturnsAtOnceButIsAcknowledgedOnlyAfterItsFlush() {
        FlushQueue queue = new FlushQueue();
        CompletableFuture<Boolean> disk = new CompletableFuture<>();
        AtomicInteger flushes = new AtomicInteger();
        AtomicInteger flushesAtAcknowledgement = new AtomicInteger(-1);
        try (Journal journal = new Journal(folder)) {
            journal.flushOn(
                    flush -> queue.execute(() -> {
                        disk.join();
                        flush.run();
                        flushes.incrementAndGet();
                    }),
                    error -> {});
            for (String text : List.of("first", "second")) {
                List<Change> edit = List.of(new Change("note.json", Content.NONE, Content.ofText(text)));
                journal.add(edit, () -> edit);
            }
            queue.afterFlushes(() -> flushesAtAcknowledgement.set(flushes.get()));
            assertThat(flushesAtAcknowledgement).hasValue(-1);
            disk.complete(true);
            queue.await();
            assertThat(flushesAtAcknowledgement.get()).isPositive().isEqualTo(flushes.get());
        }
        Journal.Orphan orphan = Journal.orphansOf(folder).get(0);
        assertThat(orphan.changes().get(0).after().bytes()).asString().isEqualTo("second");
        orphan.delete();
    }
}
