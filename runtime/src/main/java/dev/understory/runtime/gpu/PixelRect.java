package dev.understory.runtime.gpu;

import dev.understory.runtime.api.Internal;

/** A part of a picture. It holds its left and top edges but not the others. */
@Internal
public record PixelRect(int left, int top, int right, int bottom) {
    public static final PixelRect EMPTY = new PixelRect(0, 0, 0, 0);

    public static PixelRect whole(int width, int height) {
        return new PixelRect(0, 0, width, height);
    }

    public int width() {
        return Math.max(0, right - left);
    }

    public int height() {
        return Math.max(0, bottom - top);
    }

    public long area() {
        return (long) width() * height();
    }

    public boolean isEmpty() {
        return area() == 0;
    }

    public PixelRect widened(int pixels) {
        return isEmpty() ? this : new PixelRect(left - pixels, top - pixels, right + pixels, bottom + pixels);
    }

    public PixelRect union(PixelRect other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new PixelRect(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public PixelRect intersection(PixelRect other) {
        return new PixelRect(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    /** What covers it in a picture whose sides are divided by {@code shrink}. */
    public PixelRect shrunk(int shrink) {
        return new PixelRect(
                left / shrink, top / shrink, (right + shrink - 1) / shrink, (bottom + shrink - 1) / shrink);
    }
}
