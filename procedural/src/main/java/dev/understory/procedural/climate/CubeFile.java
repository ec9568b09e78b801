package dev.understory.procedural.climate;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Lut;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads and writes .cube files, of Adobe's kind and of Resolve's: a 3D table, a 1D table, or a 1D one before a 3D one. */
public final class CubeFile {
    /** A larger table is resampled to this many points a side, as is one with a range of its own. */
    private static final int USUAL_SIDE = 33;

    private static final int LARGEST_SIDE = 129;
    private static final int LONGEST_CURVE = 65_536;

    /** The inputs at a table's two ends. */
    private record Domain(Vector3dc least, Vector3dc most) {
        static final Domain UNIT = new Domain(new Vector3d(), new Vector3d(1));

        /** Video has black at 64 and white at 940, of 1023. */
        static final Domain VIDEO = new Domain(new Vector3d(64 / 1023.0), new Vector3d(940 / 1023.0));

        Vector3d colourAt(Vector3d shares) {
            return shares.mul(most.sub(least, new Vector3d())).add(least);
        }

        Vector3d shareOf(Vector3d colour) {
            return colour.sub(least).div(most.sub(least, new Vector3d()));
        }
    }

    private int side;
    private int curveLength;
    private Domain domain = Domain.UNIT;
    private Domain curveDomain = Domain.UNIT;
    private float[] values = new float[0];
    private int count;
    private boolean takesVideoRange;
    private boolean givesVideoRange;

    private CubeFile() {}

    /** Throws {@link InputException}, which names the line. */
    public static Lut read(String id, Stream<String> lines) {
        CubeFile file = new CubeFile();
        int number = 0;
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            number++;
            try {
                file.take(each.next().replaceFirst("#.*", "").strip().split("\\s+", -1));
            } catch (InputException e) {
                throw new InputException("line " + number + ": " + e.getMessage());
            }
        }
        return file.finish(id);
    }

    private void take(String[] words) {
        switch (words[0].toUpperCase(Locale.ROOT)) {
            case "", "TITLE" -> {}
            case "LUT_IN_VIDEO_RANGE" -> takesVideoRange = true;
            case "LUT_OUT_VIDEO_RANGE" -> givesVideoRange = true;
            case "LUT_3D_SIZE" -> side = size(words, LARGEST_SIDE);
            case "LUT_1D_SIZE" -> curveLength = size(words, LONGEST_CURVE);
            case "DOMAIN_MIN" -> domain = new Domain(new Vector3d(numbers(words, 1, 3)), domain.most);
            case "DOMAIN_MAX" -> domain = new Domain(domain.least, new Vector3d(numbers(words, 1, 3)));
            case "LUT_3D_INPUT_RANGE" -> domain = range(words);
            case "LUT_1D_INPUT_RANGE" -> curveDomain = range(words);
            default -> addRow(numbers(words, 0, 3));
        }
    }

    private int size(String[] words, int largest) {
        double size = InputException.requireRange(words[0], numbers(words, 1, 1)[0], 2, largest);
        if (count > 0 || size != Math.rint(size)) {
            throw new InputException(words[0] + " must be a whole number, and come before the table");
        }
        return (int) size;
    }

    private static Domain range(String[] words) {
        double[] ends = numbers(words, 1, 2);
        return new Domain(new Vector3d(ends[0]), new Vector3d(ends[1]));
    }

    private static double[] numbers(String[] words, int first, int wanted) {
        try {
            double[] numbers = Arrays.stream(words)
                    .skip(first)
                    .mapToDouble(word -> new BigDecimal(word.replace(',', '.')).doubleValue())
                    .toArray();
            if (numbers.length == wanted && Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e6)) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            // Reported below, with what was found.
        }
        String found = String.join(" ", words).replaceAll("\\P{Print}", "?");
        throw new InputException("expected " + wanted + (wanted == 1 ? " number" : " numbers") + ", not '"
                + found.substring(0, Math.min(40, found.length())) + "'");
    }

    private int rows() {
        return curveLength + side * side * side;
    }

    private void addRow(double[] colour) {
        if (count == rows()) {
            throw new InputException(
                    count == 0
                            ? "LUT_3D_SIZE must come before the table"
                            : "the table has more than the " + count + " rows that its size calls for");
        }
        values = count == 0 ? new float[3 * rows()] : values;
        for (int part = 0; part < 3; part++) {
            values[3 * count + part] = (float) colour[part];
        }
        count++;
    }

    private Lut finish(String id) {
        if (count == 0 || count < rows()) {
            throw new InputException(
                    rows() == 0
                            ? "it has no LUT_3D_SIZE, so it is not a .cube file"
                            : "the table has " + count + " of its " + rows() + " rows; it may be truncated");
        }
        // With one table, writers give its range under either name.
        Domain only = domain.equals(Domain.UNIT) ? curveDomain : domain;
        Domain ofCurve = side == 0 ? only : curveDomain;
        Domain ofCube = curveLength == 0 ? only : domain;
        if (Stream.of(ofCurve, ofCube)
                .map(each -> each.most.sub(each.least, new Vector3d()))
                .anyMatch(span -> span.get(span.minComponent()) <= 0)) {
            throw new InputException("its input range ends where it starts, or before");
        }
        Lut cube = new Lut(id, side, Arrays.copyOfRange(values, 3 * curveLength, values.length));
        if (curveLength == 0
                && side <= USUAL_SIDE
                && only.equals(Domain.UNIT)
                && !takesVideoRange
                && !givesVideoRange) {
            return cube;
        }
        return Lut.of(id, USUAL_SIDE, display -> {
            Vector3d colour = takesVideoRange ? Domain.VIDEO.colourAt(display) : display;
            Vector3d shaped = curveLength == 0 ? colour : curved(ofCurve.shareOf(colour));
            Vector3d graded = side == 0 ? shaped : cube.apply(ofCube.shareOf(shaped));
            return givesVideoRange ? Domain.VIDEO.shareOf(graded) : graded;
        });
    }

    private Vector3d curved(Vector3d shares) {
        for (int part = 0; part < 3; part++) {
            double at = Math.max(0, Math.min(1, shares.get(part))) * (curveLength - 1);
            int row = Math.min((int) at, curveLength - 2);
            shares.setComponent(
                    part, values[3 * row + part] * (row + 1 - at) + values[3 * row + 3 + part] * (at - row));
        }
        return shares;
    }

    public static String write(Lut lut) {
        StringBuilder text = new StringBuilder("LUT_3D_SIZE " + lut.side() + "\n");
        for (int at = 0; at < lut.colours().length; at++) {
            text.append(BigDecimal.valueOf(Math.round(1e6 * lut.colours()[at]), 6))
                    .append(at % 3 == 2 ? '\n' : ' ');
        }
        return text.toString();
    }
}
