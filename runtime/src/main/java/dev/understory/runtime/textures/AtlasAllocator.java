package dev.understory.runtime.textures;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Shares out a rectangle among squares whose sides are powers of two. Four free quarters join up again. */
final class AtlasAllocator {

    record Square(int x, int y, int side) {
        List<Square> quarters() {
            int half = side / 2;
            return IntStream.range(0, 4)
                    .mapToObj(i -> new Square(x + (i & 1) * half, y + (i >> 1) * half, half))
                    .toList();
        }

        Square parent() {
            return new Square(x & -2 * side, y & -2 * side, 2 * side);
        }
    }

    /** Smallest first, so that large ones are split last. */
    private final NavigableSet<Square> free = new TreeSet<>(
            Comparator.comparingInt(Square::side).thenComparingInt(Square::y).thenComparingInt(Square::x));

    /** The sides are multiples of {@code unit}, which is a power of two. */
    AtlasAllocator(int width, int height, int unit) {
        for (int y = 0; y < height; y += unit) {
            for (int x = 0; x < width; x += unit) {
                give(new Square(x, y, unit));
            }
        }
    }

    Optional<Square> take(int side) {
        Optional<Square> found = Optional.ofNullable(free.ceiling(new Square(0, 0, side)));
        found.ifPresent(free::remove);
        return found.map(square -> shrink(square, side));
    }

    /** Keeps the corner of one that was taken, and frees the rest. */
    Square shrink(Square square, int side) {
        if (square.side() == side) {
            return square;
        }
        List<Square> quarters = square.quarters();
        free.addAll(quarters.subList(1, 4));
        return shrink(quarters.get(0), side);
    }

    void give(Square square) {
        free.add(square);
        if (free.containsAll(square.parent().quarters())) {
            square.parent().quarters().forEach(free::remove);
            give(square.parent());
        }
    }
}
