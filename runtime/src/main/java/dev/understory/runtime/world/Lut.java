package dev.understory.runtime.world;

import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A colour grade: for each display colour on an even lattice, the one to show in its place.
 *
 * @param colours red, green and blue for each point. Red runs fastest along the lattice, as in a .cube file.
 */
public record Lut(String id, int side, float[] colours) {
    /** Samples a function from colours to colours. */
    public static Lut of(String id, int side, UnaryOperator<Vector3d> grade) {
        float[] colours = new float[3 * side * side * side];
        for (int point = 0; point < side * side * side; point++) {
            Vector3d graded = grade.apply(
                    new Vector3d(point % side, Math.floorDiv(point, side) % side, Math.floorDiv(point, side * side))
                            .div(side - 1));
            for (int part = 0; part < 3; part++) {
                colours[3 * point + part] = (float) graded.get(part);
            }
        }
        return new Lut(id, side, colours);
    }

    /** Interpolates trilinearly, and clamps to the lattice. */
    public Vector3d apply(Vector3dc colour) {
        Vector3d at =
                new Vector3d(colour).max(new Vector3d()).min(new Vector3d(1)).mul(side - 1);
        Vector3d sum = new Vector3d();
        for (int corner = 0; corner < 8; corner++) {
            double weight = 1;
            int point = 0;
            for (int axis = 2; axis >= 0; axis--) {
                int line = Math.min((int) at.get(axis), side - 2) + ((corner >> axis) & 1);
                weight *= 1 - Math.abs(at.get(axis) - line);
                point = point * side + line;
            }
            sum.add(weight * colours[3 * point], weight * colours[3 * point + 1], weight * colours[3 * point + 2]);
        }
        return sum;
    }
}
