package dev.understory.runtime.gpu;

import dev.understory.runtime.api.Internal;

/** Part of a buffer as it was when it was asked for, on its way to main memory. All that are under way share one wait. */
@Internal
public final class Download<T> {
    private final Staging staging;
    private final Staging.Batch batch;
    private final T values;

    Download(Staging staging, Staging.Batch batch, T values) {
        this.staging = staging;
        this.batch = batch;
        this.values = values;
    }

    /** Whether {@link #get} need not wait. */
    public boolean isReady() {
        return staging.poll(batch);
    }

    /** Waits for the GPU, unless it is ready. */
    public T get() {
        staging.await(batch);
        return values;
    }
}
