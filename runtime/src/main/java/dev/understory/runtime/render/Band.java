package dev.understory.runtime.render;

/** The distances, as {@link DetailRanges} measures them, that one phase of a frame draws. */
record Band(double from, double to) {
    static final Band ALL = new Band(0, 1e12);

    static Band within(double metres) {
        return new Band(0, metres);
    }

    Band beyond() {
        return new Band(to, ALL.to);
    }

    Band intersection(Band other) {
        return new Band(Math.max(from, other.from), Math.min(to, other.to));
    }
}
