package dev.understory.procedural.cook;

import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import java.util.ArrayList;
import java.util.List;

/** A model's levels of detail. Each is a mesh for each material, and takes over at a distance in the model's radii. */
final class LodChain {
    /** More would not fit the budget for meshes beside other models. */
    static final int MOST_TRIANGLES = 300_000;
    /** How far each level may stray, as a share of the radius. */
    private static final double[] ERRORS = {0.002, 0.007, 0.022, 0.06};
    /** An error of this share of the distance is about 0.7 pixels at 720 rows. */
    private static final double ERROR_PER_DISTANCE = 0.0011;
    /** A level that saves less is not worth its memory. */
    private static final double MOST_KEPT = 0.7;

    private static final int CHEAP_TRIANGLES = 2000;

    /** For a plant: from how many radii, with which share of its cards, and how far its wood may stray. A forest hides much. */
    private record Thinning(double fromRadii, double cards, double error) {}

    private static final List<Thinning> THINNINGS =
            List.of(new Thinning(4.5, 0.55, 0.008), new Thinning(10, 0.22, 0.02), new Thinning(17, 0.1, 0.04));

    final List<Mesh> meshes = new ArrayList<>();
    final List<ModelDetail.Level> levels = new ArrayList<>();

    private void add(List<Mesh> parts, double fromRadii) {
        Mesh mesh = Mesh.joined(parts);
        boolean saves = meshes.isEmpty()
                || (mesh.triangleCount() > 0
                        && mesh.triangleCount()
                                < MOST_KEPT * meshes.get(meshes.size() - 1).triangleCount());
        if (saves) {
            put(mesh, fromRadii);
        }
    }

    private void put(Mesh mesh, double fromRadii) {
        meshes.add(mesh);
        levels.add(new ModelDetail.Level(fromRadii, mesh.triangleCount(), mesh.bytes()));
    }

    static int trianglesOf(List<Mesh> parts) {
        return parts.stream().mapToInt(Mesh::triangleCount).sum();
    }

    /** With at most a number of triangles in all. */
    static List<Mesh> limited(List<Mesh> parts, int most, double radius) {
        List<Mesh> kept = parts;
        for (double error = 0.0005; error < 0.3 && trianglesOf(kept) > most; error *= 4) {
            double share = (double) most / trianglesOf(kept);
            double errorMetres = error * radius;
            boolean keepsSeams = error < 0.02;
            kept = kept.stream()
                    .map(part ->
                            MeshReducer.reduce(part, (int) (share * part.triangleCount()), errorMetres, keepsSeams))
                    .toList();
        }
        return kept;
    }

    /** The file's own levels. Each takes over where its triangles are as large on the screen as the first one's were. */
    static LodChain given(List<List<Mesh>> given) {
        LodChain chain = new LodChain();
        double fromRadii = 0;
        for (List<Mesh> parts : given) {
            chain.put(Mesh.joined(parts), fromRadii);
            int next = Math.min(given.size() - 1, chain.meshes.size());
            fromRadii = Math.max(
                    1.3 * fromRadii, 5 * Math.sqrt((double) trianglesOf(given.get(0)) / trianglesOf(given.get(next))));
        }
        return chain;
    }

    static LodChain made(List<Mesh> finest, double radius) {
        LodChain chain = new LodChain();
        chain.add(finest, 0);
        if (finest.stream().anyMatch(Mesh::hasLeaves)) {
            for (Thinning step : THINNINGS) {
                chain.add(
                        finest.stream()
                                .map(part -> part.hasLeaves()
                                        ? leaves(part, step, radius)
                                        : MeshReducer.reduce(part, 0, step.error * radius, false))
                                .toList(),
                        step.fromRadii);
            }
            return chain;
        }
        List<Mesh> parts = finest;
        for (double error : ERRORS) {
            List<Mesh> fewer = parts.stream()
                    .map(part -> MeshReducer.reduce(part, 0, error * radius, error < 0.05))
                    .toList();
            // Limbs and railings that are thinner than the error collapse. A mesh that is cheap already keeps them.
            if (trianglesOf(parts) <= CHEAP_TRIANGLES && areaOf(fewer) < 0.75 * areaOf(parts)) {
                break;
            }
            parts = fewer;
            chain.add(parts, error / ERROR_PER_DISTANCE);
        }
        return chain;
    }

    private static double areaOf(List<Mesh> parts) {
        return parts.stream().mapToDouble(UvSpread::area).sum();
    }

    /** Cards that are bent lose their bends too, as far as that wears none of them away. */
    private static Mesh leaves(Mesh part, Thinning step, double radius) {
        Mesh thinned = LeafThinner.thin(part, step.cards);
        Mesh flatter = MeshReducer.reduce(thinned, thinned.triangleCount() / 4, step.error * radius, true);
        return UvSpread.area(flatter) > 0.9 * UvSpread.area(thinned) ? flatter : thinned;
    }
}
