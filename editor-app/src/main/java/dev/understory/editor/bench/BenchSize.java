package dev.understory.editor.bench;

/** How much work a benchmark does. A tiny run only shows that it works; its figures mean nothing. */
enum BenchSize {
    FULL,
    TINY;

    int pick(int full, int tiny) {
        return this == FULL ? full : tiny;
    }
}
