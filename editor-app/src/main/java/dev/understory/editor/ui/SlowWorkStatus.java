package dev.understory.editor.ui;

import dev.understory.editor.tools.Watcher;
import dev.understory.runtime.io.InputException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Shows slow work in the status bar, and says there how it ended: a dialog could come in the middle of a stroke. */
final class SlowWorkStatus<T> implements Watcher<T> {
    private final Editor editor;
    private final Jobs.Job job;
    private final Function<T, String> news;
    private final Consumer<Throwable> otherwise;
    private volatile boolean isOver;

    /** Throws {@link InputException} if work of that name is running. */
    SlowWorkStatus(Editor editor, String label, Function<T, String> news, Consumer<Throwable> otherwise) {
        if (editor.jobs.running.stream().anyMatch(other -> other.label().equals(label))) {
            throw new InputException("that is already under way; wait for it, or cancel it in the status bar");
        }
        this.editor = editor;
        this.news = news;
        this.otherwise = otherwise;
        job = new Jobs.Job(label, this::end);
        editor.jobs.running.add(job);
    }

    private void end() {
        isOver = true;
        editor.jobs.running.remove(job);
    }

    @Override
    public boolean isCancelled() {
        return isOver;
    }

    @Override
    public void reached(double share) {
        job.share().set(share);
    }

    @Override
    public void ended(T result) {
        end();
        editor.news.send(news.apply(result));
    }

    @Override
    public void failed(Throwable error) {
        end();
        otherwise.accept(error);
    }
}
