package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * What is measured of a clip that walks. A phase runs from 0 to 1 with the distance covered, and not with time, so that a foot on
 * the ground stays where it is at any speed. At 0 the first foot comes down.
 */
public final class Gait {
    private static final int SAMPLES = 60;

    public final Clip clip;

    /** How far one cycle carries the body, in the model's units. 0 for a clip that goes nowhere. */
    public final double length;

    /** The way that it goes, in radians from the model's z towards its x. */
    final double heading;

    /** How far the clip itself moves the whole body, which is taken off again. */
    final Vector3fc drift;

    /** At each sample, the share of the length that is covered. */
    private final double[] shares = new double[SAMPLES + 1];

    private final int[] contacts = new int[SAMPLES];
    private final double firstShare;

    /** For each leg and sample, how far forwards its foot must be moved to keep its place on the ground. */
    private final List<double[]> slips;

    Gait(Rig rig, Clip clip, Anatomy anatomy) {
        this.clip = clip;
        List<ModelPose> poses = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(at -> ModelPose.of(rig, clip, clip.seconds() * at / SAMPLES))
                .toList();
        Vector3f moved = anatomy.hips()
                .in(poses.get(SAMPLES))
                .sub(anatomy.hips().in(poses.get(0)))
                .setComponent(1, 0);
        drift = moved.length() > 0.1 * anatomy.height() ? moved : new Vector3f();
        List<List<Vector3f>> soles = anatomy.legs().stream()
                .map(leg -> IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(at -> leg.soleIn(poses.get(at)).fma(-(float) at / SAMPLES, drift))
                        .toList())
                .toList();
        Vector3f way = wayOf(soles);
        heading = Math.PI / 2 * Math.rint(StrictMath.atan2(way.x, way.z) / (Math.PI / 2));
        way.set(StrictMath.sin(heading), 0, StrictMath.cos(heading));
        double[] steps = stepsOf(soles, way, anatomy.height());
        double total = Arrays.stream(steps).sum();
        length = total > 0.1 * anatomy.height() ? total : 0;
        for (int at = 0; at < SAMPLES; at++) {
            shares[at + 1] = shares[at] + (length > 0 ? steps[at] / total : 1.0 / SAMPLES);
        }
        slips = IntStream.range(0, soles.size())
                .mapToObj(leg -> slipsOf(leg, soles.get(leg), way))
                .toList();
        firstShare = shares[
                IntStream.range(0, SAMPLES)
                        .filter(at -> (contacts[at] & ~contacts[(at + SAMPLES - 1) % SAMPLES] & 1) != 0)
                        .findFirst()
                        .orElse(0)];
    }

    /** Feet go backwards while they are low, and forwards while they are high. */
    private static Vector3f wayOf(List<List<Vector3f>> soles) {
        Vector3f way = new Vector3f();
        for (List<Vector3f> sole : soles) {
            IntStream.range(0, SAMPLES)
                    .forEach(at -> way.fma(
                            sole.get(at).y + sole.get(at + 1).y,
                            sole.get(at + 1).sub(sole.get(at), new Vector3f())));
        }
        return way;
    }

    /** Notes the contacts, and returns how far the body goes from each sample to the next. */
    private double[] stepsOf(List<List<Vector3f>> soles, Vector3fc way, double height) {
        double[] steps = new double[SAMPLES];
        double[] lowest = new double[SAMPLES];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (int leg = 0; leg < soles.size(); leg++) {
            List<Vector3f> sole = soles.get(leg);
            DoubleSummaryStatistics heights =
                    sole.stream().mapToDouble(point -> point.y).summaryStatistics();
            double touching = heights.getMin() + Math.max(0.014 * height, 0.12 * (heights.getMax() - heights.getMin()));
            for (int at = 0; at < SAMPLES; at++) {
                double back = sole.get(at).sub(sole.get(at + 1), new Vector3f()).dot(way);
                double above = Math.max(sole.get(at).y, sole.get(at + 1).y);
                if (above < touching && back > 0) {
                    contacts[at] |= 1 << leg;
                    steps[at] = above < lowest[at] ? back : steps[at];
                    lowest[at] = Math.min(lowest[at], above);
                }
            }
            closeGaps(leg);
        }
        double[] sorted = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
        double usual = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        // In the air the body keeps its speed.
        return Arrays.stream(steps)
                .map(step -> step == 0 ? usual : Math.max(0.6 * usual, Math.min(2 * usual, step)))
                .toArray();
    }

    /** A foot that rolls or scuffs is down once, and not twice. */
    private void closeGaps(int leg) {
        int[] before = contacts.clone();
        int gap = SAMPLES / 10;
        for (int at = 0; at < SAMPLES; at++) {
            int middle = at;
            boolean wasDown = IntStream.rangeClosed(0, gap)
                    .anyMatch(back -> (before[(middle + SAMPLES - back) % SAMPLES] >> leg & 1) != 0);
            boolean willBeDown = IntStream.rangeClosed(0, gap)
                    .anyMatch(ahead -> (before[(middle + ahead) % SAMPLES] >> leg & 1) != 0);
            contacts[at] |= wasDown && willBeDown ? 1 << leg : 0;
        }
    }

    /** A clip that was made by eye moves its feet at speeds of their own. Each is held where it is on average while it is down. */
    private double[] slipsOf(int leg, List<Vector3f> sole, Vector3fc way) {
        double[] own = new double[SAMPLES];
        IntPredicate isDown = at -> (contacts[Math.floorMod(at, SAMPLES)] >> leg & 1) != 0;
        IntToDoubleFunction onGround =
                at -> sole.get(at % SAMPLES).dot(way) + length * (Math.floorDiv(at, SAMPLES) + shares[at % SAMPLES]);
        int[] landings = IntStream.range(0, SAMPLES)
                .filter(at -> isDown.test(at) && !isDown.test(at - 1))
                .toArray();
        int[] liftings = Arrays.stream(landings)
                .map(landing -> IntStream.iterate(landing, at -> at + 1)
                        .filter(isDown.negate())
                        .findFirst()
                        .orElseThrow())
                .toArray();
        for (int index = 0; index < landings.length; index++) {
            double mean = IntStream.rangeClosed(landings[index], liftings[index])
                    .mapToDouble(onGround)
                    .average()
                    .orElseThrow();
            IntStream.rangeClosed(landings[index], liftings[index])
                    .forEach(at -> own[at % SAMPLES] = mean - onGround.applyAsDouble(at));
        }
        for (int index = 0; index < landings.length; index++) {
            int from = liftings[index];
            int to = index + 1 < landings.length ? landings[index + 1] : landings[0] + SAMPLES;
            for (int at = from + 1; at < to; at++) {
                own[at % SAMPLES] =
                        own[from % SAMPLES] + (own[to % SAMPLES] - own[from % SAMPLES]) * (at - from) / (to - from);
            }
        }
        return own;
    }

    /** In the model's units. */
    double slipAt(int leg, double phase) {
        double place = placeOf(phase);
        double[] own = slips.get(leg);
        return length == 0
                ? 0
                : own[(int) place % SAMPLES] * (1 - place % 1) + own[((int) place + 1) % SAMPLES] * (place % 1);
    }

    /** Among the samples, with a fraction. */
    private double placeOf(double phase) {
        double share = phase + firstShare - Math.floor(phase + firstShare);
        int found = Arrays.binarySearch(shares, share);
        int at = Math.min(SAMPLES - 1, found >= 0 ? found : -found - 2);
        return at + Math.min(1, (share - shares[at]) / (shares[at + 1] - shares[at]));
    }

    public double secondsAt(double phase) {
        return placeOf(phase) / SAMPLES * clip.seconds();
    }

    /** A bit for each leg that is on the ground. */
    public int contactsAt(double phase) {
        return contacts[Math.min(SAMPLES - 1, (int) placeOf(phase))];
    }

    /** As it was animated, in the model's units a second. */
    double speed() {
        return length == 0 ? 0 : length / clip.seconds();
    }
}
