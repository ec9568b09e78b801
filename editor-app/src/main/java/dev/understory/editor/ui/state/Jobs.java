package dev.understory.editor.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Slow work, which runs off the window's thread while the status bar shows it and offers to cancel. */
public final class Jobs {
    /** {@code cancel} is absent once the work can no longer be taken back. */
    public record Job(String label, @Nullable Runnable cancel, DoubleProperty share) {
        /** Until it says how far it is, its bar is endless. */
        Job(String label, @Nullable Runnable cancel) {
            this(label, cancel, new SimpleDoubleProperty(ProgressBar.INDETERMINATE_PROGRESS));
        }
    }

    public final ObservableList<Job> running = FXCollections.observableArrayList();

    /** Runs work that changes nothing until {@code then} takes its result, and returns what cancels it. */
    public <T> Runnable run(String label, Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        List<Runnable> undoing = new ArrayList<>();
        Runnable cancel = () -> undoing.forEach(Runnable::run);
        Job job = new Job(label, cancel);
        undoing.add(() -> running.remove(job));
        undoing.add(start(job, work, then, otherwise)::interrupt);
        return cancel;
    }

    /** Runs work that must not be left half done. */
    public <T> void runToEnd(String label, Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        start(new Job(label, null), work, then, otherwise);
    }

    public void showShare(String label, double share) {
        running.stream()
                .filter(job -> job.label().equals(label))
                .forEach(job -> job.share().set(share));
    }

    /** Shows work that is done elsewhere, until the returned action is run. */
    public Runnable show(String label) {
        // An endless bar would have a window without a card repaint all the while, and slow the work.
        Job job = new Job(label, null, new SimpleDoubleProperty(0));
        running.add(job);
        return () -> running.remove(job);
    }

    private <T> Thread start(Job job, Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        running.add(job);
        Thread thread = new Thread(
                () -> {
                    Runnable outcome = attempt(work, then, otherwise);
                    Platform.runLater(() -> {
                        if (running.remove(job)) {
                            outcome.run();
                        }
                    });
                },
                "job");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        try {
            T result = work.get();
            return () -> then.accept(result);
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> otherwise.accept(e);
        }
    }
}
