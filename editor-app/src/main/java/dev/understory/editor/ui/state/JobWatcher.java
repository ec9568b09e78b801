package dev.understory.editor.ui.state;

import dev.understory.editor.tools.Watcher;
import dev.understory.runtime.io.InputException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Shows slow work in the status bar, and says there how it ended: a dialog could come in the middle of a stroke. */
public final class JobWatcher<T> implements Watcher<T> {
    private final Jobs jobs;
    private final StatusMessages messages;
    private final Jobs.Job job;
    private final Function<T, String> news;
    private final Consumer<Throwable> otherwise;
    private volatile boolean isOver;

    /** Throws {@link InputException} if work of that name is running. */
    public JobWatcher(
            Jobs jobs, StatusMessages messages, String label, Function<T, String> news, Consumer<Throwable> otherwise) {
        if (jobs.running.stream().anyMatch(other -> other.label().equals(label))) {
            throw new InputException("that is already under way; wait for it, or cancel it in the status bar");
        }
        this.jobs = jobs;
        this.messages = messages;
        this.news = news;
        this.otherwise = otherwise;
        job = new Jobs.Job(label, this::end);
        jobs.running.add(job);
    }

    private void end() {
        isOver = true;
        jobs.running.remove(job);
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
        messages.news.send(news.apply(result));
    }

    @Override
    public void failed(Throwable error) {
        end();
        otherwise.accept(error);
    }
}
