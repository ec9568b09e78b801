package dev.understory.procedural.cook;

import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Makes a coarser crown of fewer, larger cards. Simplifying would only wear each card away, and leave the tree bare. */
final class LeafThinner {
    /** With fewer cards, each one shapes the crown. */
    private static final int FEWEST_CARDS = 24;

    private LeafThinner() {}

    /** Keeps about a share of the cards, spread evenly, and enlarges them to cover as much. */
    static Mesh thin(Mesh mesh, double wantedShare) {
        int[] cards = cardsOf(mesh);
        Map<Integer, Vector4d> sums = new TreeMap<>();
        for (int vertex = 0; vertex < cards.length; vertex++) {
            sums.computeIfAbsent(cards[vertex], absent -> new Vector4d(0)).add(new Vector4d(mesh.position(vertex), 1));
        }
        double share = Math.max(wantedShare, (double) FEWEST_CARDS / sums.size());
        if (share > 0.8) {
            return mesh;
        }
        Map<Integer, Vector3d> centres = new TreeMap<>();
        sums.forEach((card, sum) -> centres.put(card, new Vector3d(sum.x, sum.y, sum.z).div(sum.w)));
        Box box = Box.of(mesh);
        List<Integer> order = centres.keySet().stream()
                .sorted(Comparator.comparingLong(card -> alongCurve(Objects.requireNonNull(centres.get(card)), box)))
                .toList();
        Set<Integer> kept = IntStream.range(0, order.size())
                .filter(at -> Math.floor((at + 1) * share) > Math.floor(at * share))
                .mapToObj(order::get)
                .collect(Collectors.toSet());
        int[] vertices = mesh.vertices().clone();
        for (int vertex = 0; vertex < cards.length; vertex++) {
            Vector3d centre = Objects.requireNonNull(centres.get(cards[vertex]));
            // The crown keeps its size, and a blade of grass its height.
            Vector3d moved = mesh.position(vertex)
                    .sub(centre)
                    .mul(1 / Math.sqrt(share))
                    .add(centre)
                    .max(box.least())
                    .min(box.most());
            for (int axis = 0; axis < 3; axis++) {
                vertices[vertex * Mesh.VERTEX_WORDS + axis] = Float.floatToRawIntBits((float) moved.get(axis));
            }
        }
        return new Mesh(vertices, mesh.indices(), mesh.extras())
                .keeping(Arrays.stream(mesh.indices())
                        .filter(vertex -> kept.contains(cards[vertex]))
                        .toArray());
    }

    /** For each vertex, a number that all the vertices of its card share. */
    private static int[] cardsOf(Mesh mesh) {
        int[] parents = IntStream.range(0, mesh.vertexCount()).toArray();
        int[] corners = mesh.indices();
        int[] twins = MeshReducer.twins(mesh);
        for (int corner = 0; corner < corners.length; corner++) {
            int vertex = corners[corner];
            parents[root(parents, vertex)] = root(parents, corners[corner / 3 * 3]);
            // Cards that only meet in a point have other coordinates there.
            if (UvSpread.uvOf(mesh, 0, vertex).equals(UvSpread.uvOf(mesh, 0, twins[vertex]))) {
                parents[root(parents, vertex)] = root(parents, twins[vertex]);
            }
        }
        return IntStream.range(0, parents.length)
                .map(vertex -> root(parents, vertex))
                .toArray();
    }

    private static int root(int[] parents, int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Morton's order, which keeps neighbours together. */
    private static long alongCurve(Vector3dc place, Box box) {
        Vector3d cell = place.sub(box.least(), new Vector3d())
                .div(box.size().max(new Vector3d(1e-9)))
                .mul(1023);
        long order = 0;
        for (int bit = 0; bit < 30; bit++) {
            order |= ((long) cell.get(bit % 3) >> (bit / 3) & 1) << bit;
        }
        return order;
    }
}
