package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.DeformationsBuilder;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.gpu.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.SimplexNoise;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Turns one {@link Loft} into triangles, at one level of detail. */
final class LoftMesher {
    /** A place on the tube: a share of the way from a section to the next. */
    private record Ring(int section, float share, Vector3f centre, Vector3f radii) {}

    private static final double FAR_EDGE_METRES = 0.25;

    private final Loft loft;
    private final Skeleton skeleton;
    private final DeformationsBuilder deformations;
    private final List<Ring> rings = new ArrayList<>();
    private final int sides;

    /** {@code edgeMetres} is about how long an edge may be. */
    LoftMesher(Loft loft, Skeleton skeleton, DeformationsBuilder deformations, double edgeMetres) {
        this.loft = loft;
        this.skeleton = skeleton;
        this.deformations = deformations;
        double widest = loft.sections.stream()
                .mapToDouble(section -> Math.max(section.across(), section.deep()))
                .max()
                .orElseThrow();
        sides = 2 * (int) Math.max(2, Math.min(14, Math.round(3.4 * Math.sqrt(widest / edgeMetres))));
        int last = loft.sections.size() - 1;
        for (int section = 0; section < last; section++) {
            double span = centreOf(section).distance(centreOf(section + 1))
                    + radiiOf(section).distance(radiiOf(section + 1));
            int steps = (int) Math.max(1, Math.min(4, Math.round(span / (2 * edgeMetres))));
            boolean isSkipped = section > 0
                    && !isBorder(section, edgeMetres)
                    && rings.get(rings.size() - 1).centre.distance(centreOf(section))
                                    + rings.get(rings.size() - 1).radii.distance(radiiOf(section))
                            < 0.5 * edgeMetres - 0.015;
            for (int step = 0; step < steps && !isSkipped; step++) {
                rings.add(ringAt(section, (float) step / steps));
            }
        }
        rings.add(ringAt(last - 1, 1));
    }

    /** Whether a colour ends or begins there. Far away it may as well blend. */
    private boolean isBorder(int section, double edgeMetres) {
        return edgeMetres < FAR_EDGE_METRES
                && loft.sections.get(section).colour()
                        != loft.sections.get(section - 1).colour();
    }

    private Vector3fc centreOf(int section) {
        return loft.sections.get(section).centre();
    }

    private Vector3fc radiiOf(int section) {
        return new Vector3f(
                loft.sections.get(section).across(), loft.sections.get(section).deep(), 0);
    }

    private Ring ringAt(int section, float share) {
        return new Ring(
                section,
                share,
                curve(this::centreOf, section, share),
                curve(this::radiiOf, section, share).max(new Vector3f()));
    }

    /** A Hermite curve, whose tangents go by how far apart the sections are, so that a close pair makes a crisp edge. */
    private Vector3f curve(IntFunction<Vector3fc> values, int section, float share) {
        float rest = 1 - share;
        return new Vector3f()
                .fma(rest * rest * (1 + 2 * share), values.apply(section))
                .fma(rest * rest * share, tangent(values, section, section))
                .fma(share * share * (1 + 2 * rest), values.apply(section + 1))
                .fma(-share * share * rest, tangent(values, section + 1, section));
    }

    private Vector3f tangent(IntFunction<Vector3fc> values, int at, int section) {
        int before = Math.max(0, at - 1);
        int after = Math.min(loft.sections.size() - 1, at + 1);
        float around = gap(before, at) + gap(at, after);
        Vector3f whole = values.apply(after).sub(values.apply(before), new Vector3f());
        return whole.mul(gap(section, section + 1) / (around + 1e-9f));
    }

    private float gap(int from, int to) {
        return centreOf(from).distance(centreOf(to)) + radiiOf(from).distance(radiiOf(to));
    }

    private Vector3f pointAt(int index, int side) {
        int own = Math.max(0, Math.min(rings.size() - 1, index));
        Ring ring = rings.get(own);
        Vector3f along = rings.get(Math.min(rings.size() - 1, own + 1))
                .centre
                .sub(rings.get(Math.max(0, own - 1)).centre, new Vector3f());
        Vector3f whole = centreOf(loft.sections.size() - 1)
                .sub(centreOf(0), new Vector3f())
                .normalize();
        along = along.lengthSquared() > 1e-10 ? along.normalize() : whole;
        Vector3f across = Math.abs(whole.x) > 0.8 ? new Vector3f(0, 0, 1) : new Vector3f(1, 0, 0);
        across.fma(-across.dot(along), along).normalize();
        double angle = 2 * Math.PI * side / sides;
        double fold = 1
                + (sides < 16
                        ? 0
                        : loft.folds
                                * Math.sin(7 * angle + 2 * Math.sin(3 * angle))
                                * (1 - (double) own / rings.size()));
        return new Vector3f(ring.centre)
                .fma((float) (fold * ring.radii.x * Math.cos(angle)), across)
                .fma((float) (fold * ring.radii.y * Math.sin(angle)), along.cross(across));
    }

    Mesh mesh() {
        Vector3f[][] points = new Vector3f[rings.size()][sides];
        IntStream.range(0, rings.size()).forEach(ring -> Arrays.setAll(points[ring], side -> pointAt(ring, side)));
        Words vertices = new Words();
        Words extras = new Words();
        Words indices = new Words();
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int side = 0; side < sides; side++) {
                addVertex(rings.get(ring), points[ring][side], normalAt(points, ring, side), vertices, extras);
                int at = ring * sides + side;
                int beside = ring * sides + (side + 1) % sides;
                if (ring > 0 && rings.get(ring - 1).radii.x > 0) {
                    indices.ints(at - sides, beside - sides, at);
                }
                if (ring > 0 && rings.get(ring).radii.x > 0) {
                    indices.ints(at, beside - sides, beside);
                }
            }
        }
        return new Mesh(vertices.toArray(), indices.toArray(), extras.toArray());
    }

    private Vector3f normalAt(Vector3f[][] points, int ring, int side) {
        Vector3f along = points[Math.min(rings.size() - 1, ring + 1)][side].sub(
                points[Math.max(0, ring - 1)][side], new Vector3f());
        Vector3f normal = points[ring][(side + 1) % sides]
                .sub(points[ring][(side + sides - 1) % sides], new Vector3f())
                .cross(along);
        if (normal.lengthSquared() < 1e-16) {
            rings.get(ring).centre.sub(rings.get(ring == 0 ? 1 : ring - 1).centre, normal);
        }
        return normal.lengthSquared() < 1e-20 ? normal.set(0, 1, 0) : normal.normalize();
    }

    private void addVertex(Ring ring, Vector3fc position, Vector3fc normal, Words vertices, Words extras) {
        Loft.Section from = loft.sections.get(ring.section);
        Loft.Section to = loft.sections.get(ring.section + 1);
        Vector3f colour = Loft.rootsOf(from.colour()).lerp(Loft.rootsOf(to.colour()), ring.share);
        loft.painter.paint(position, normal, colour);
        // No cloth or hide is of one flat colour.
        colour.mul(1 + 0.045f * SimplexNoise.noise(9 * position.x(), 5 * position.y(), 9 * position.z()));
        vertices.floats(position.x(), position.y(), position.z())
                .ints(
                        bytesOf(normal, 127) | 127 << 24,
                        0,
                        0,
                        List.of(Finish.values()).indexOf(loft.finish),
                        deformations.add(influencesOf(ring, position), 0, List.of()));
        extras.ints(0, bytesOf(colour.min(new Vector3f(1)), 255) | furShareOf(ring) << 24, 0, 0);
    }

    /** Its alpha says how long fur is, which is short on what is thin. */
    private static int furShareOf(Ring ring) {
        return Math.round(255 * Math.max(0.15f, Math.min(1, (ring.radii.x - 0.04f) / 0.08f)));
    }

    private static int bytesOf(Vector3fc vector, int scale) {
        return (Math.round(scale * vector.x()) & 255)
                | (Math.round(scale * vector.y()) & 255) << 8
                | (Math.round(scale * vector.z()) & 255) << 16;
    }

    /** A section may name two joints, as "arm+hand", which then share it. */
    private List<DeformationsBuilder.Influence> influencesOf(Ring ring, Vector3fc position) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        double thighs = loft.followsThighs * Math.max(0, Math.min(1, (0.98 - position.y()) / 0.25));
        for (int end = 0; end < 2; end++) {
            String[] names = loft.sections.get(ring.section + end).joint().split("\\+", -1);
            for (String name : names) {
                weights.merge(
                        skeleton.indexOf(name),
                        (1 - thighs) * (end == 0 ? 1 - ring.share : ring.share) / names.length,
                        Double::sum);
            }
        }
        if (thighs > 0) {
            double left = Math.max(0, Math.min(1, 0.5 + position.x() / 0.16));
            weights.merge(skeleton.indexOf("thigh.l"), thighs * left, Double::sum);
            weights.merge(skeleton.indexOf("thigh.r"), thighs * (1 - left), Double::sum);
        }
        return weights.entrySet().stream()
                .map(entry -> new DeformationsBuilder.Influence(entry.getKey(), entry.getValue()))
                .toList();
    }
}
