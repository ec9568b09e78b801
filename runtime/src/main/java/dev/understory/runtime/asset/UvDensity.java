package dev.understory.runtime.asset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.joml.Vector3d;

/** Measures how finely a mesh uses each of its textures. */
final class UvDensity {
    private static final int BUCKETS_PER_OCTAVE = 4;

    /** A few stretched or degenerate triangles would otherwise ask for the largest level from any distance. */
    private static final double IGNORED_SHARE = 0.2;

    private UvDensity() {}

    /** For each texture, the fewest repeats in a metre, and so the most need of texels, outside the worst fifth of its area. */
    static List<Manifest.Density> of(Mesh mesh) {
        Map<Integer, SortedMap<Integer, Double>> areas = new TreeMap<>();
        int[] indices = mesh.indices();
        for (int first = 0; first < indices.length; first += 3) {
            Vector3d[] places = new Vector3d[3];
            Vector3d[] coordinates = new Vector3d[3];
            for (int corner = 0; corner < 3; corner++) {
                int vertex = indices[first + corner];
                places[corner] =
                        new Vector3d(mesh.position(vertex, 0), mesh.position(vertex, 1), mesh.position(vertex, 2));
                coordinates[corner] =
                        new Vector3d(mesh.textureCoordinate(vertex, 0), mesh.textureCoordinate(vertex, 1), 0);
            }
            double area = areaOf(places);
            double octaves = Math.log((areaOf(coordinates) + 1e-12) / (area + 1e-12)) / Math.log(4);
            areas.computeIfAbsent(mesh.texture(indices[first]), unused -> new TreeMap<>())
                    .merge((int) Math.floor(octaves * BUCKETS_PER_OCTAVE), area, Double::sum);
        }
        return areas.entrySet().stream()
                .map(entry -> new Manifest.Density(
                        entry.getKey(),
                        afterTheWorst(entry.getValue()),
                        Arrays.stream(indices)
                                .anyMatch(vertex ->
                                        mesh.texture(vertex) == entry.getKey() && mesh.hasSurfaceMap(vertex))))
                .toList();
    }

    private static double areaOf(Vector3d[] corners) {
        return corners[1].sub(corners[0]).cross(corners[2].sub(corners[0])).length() / 2;
    }

    private static double afterTheWorst(SortedMap<Integer, Double> buckets) {
        double left = IGNORED_SHARE
                * buckets.values().stream().mapToDouble(area -> area).sum();
        for (Map.Entry<Integer, Double> bucket : buckets.entrySet()) {
            left -= bucket.getValue();
            if (left < 0) {
                return Math.pow(2, (double) bucket.getKey() / BUCKETS_PER_OCTAVE);
            }
        }
        return 1;
    }
}
