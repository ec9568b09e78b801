package dev.understory.procedural.library;

import static dev.understory.runtime.asset.Fittings.Joint.EDGE;
import static dev.understory.runtime.asset.Fittings.Joint.END;
import static dev.understory.runtime.asset.Fittings.Joint.FOOT;
import static dev.understory.runtime.asset.Fittings.Joint.HINGE;

/** The modular pieces. They fit a grid of 2 m. A wall runs along x, with its outside to the south. */
final class Pieces {
    static final double FLOOR = 0.25;
    static final double WALL = 2.6;
    static final double RIDGE = 1.7;

    private Pieces() {}

    static void floor(BoxMeshBuilder kit) {
        kit.box(ModelTexture.PLANKS, -1, FLOOR - 0.12, -1, 1, FLOOR, 1);
        for (int side = 0; side < 4; side++) {
            kit.socket(
                    EDGE,
                    Math.rint(Math.sin(side * Math.PI / 2)),
                    FLOOR,
                    Math.rint(Math.cos(side * Math.PI / 2)),
                    90 * side);
            kit.at(0, 0, 0, 90 * side, rim -> rim.detail(ModelTexture.TIMBER, -1, -0.2, 0.86, 0.86, FLOOR - 0.12, 1));
        }
    }

    private static void frame(BoxMeshBuilder kit) {
        for (int side = -1; side <= 1; side += 2) {
            kit.detail(ModelTexture.TIMBER, side * 0.96 - 0.075, -0.1, -0.11, side * 0.96 + 0.075, WALL - 0.01, 0.11);
            kit.socket(END, side, 0, 0, 90 * side);
        }
        kit.box(ModelTexture.TIMBER, -1, WALL - 0.2, -0.1, 1, WALL - 0.005, 0.1);
        kit.socket(FOOT, 0, 0, 0, 180);
        kit.socket(EDGE, 0, WALL, 0, 180);
    }

    private static void plaster(BoxMeshBuilder kit, double west, double bottom, double east, double top) {
        kit.box(ModelTexture.PLASTER, west, bottom, -0.06, east, top, 0.06);
    }

    private static void dado(BoxMeshBuilder kit) {
        kit.box(ModelTexture.PLANKS, -1, -0.1, -0.075, 1, 0.9, 0.075);
        kit.detail(ModelTexture.TIMBER, -0.89, 0.86, -0.095, 0.89, 0.98, 0.095);
    }

    static void wall(BoxMeshBuilder kit) {
        frame(kit);
        dado(kit);
        plaster(kit, -1, 0.9, 1, WALL - 0.2);
        kit.detail(ModelTexture.TIMBER, -0.89, 1.85, -0.085, 0.89, 1.95, 0.085);
    }

    static void doorway(BoxMeshBuilder kit) {
        frame(kit);
        kit.socket(HINGE, -0.65, 0, 0, 0);
        plaster(kit, -1, 2.15, 1, WALL - 0.2);
        kit.detail(ModelTexture.TIMBER, -0.89, 2.1, -0.1, 0.89, 2.22, 0.1);
        for (int side = -1; side <= 1; side += 2) {
            plaster(kit, side * 0.83 - 0.17, -0.1, side * 0.83 + 0.17, 2.15);
            kit.detail(ModelTexture.TIMBER, side * 0.69 - 0.05, -0.1, -0.095, side * 0.69 + 0.05, 2.1, 0.095);
        }
    }

    /** It hangs on its west edge, where its origin is, so a turn about y swings it. */
    static void door(BoxMeshBuilder kit) {
        kit.box(ModelTexture.PLANKS, 0, 0, -0.03, 1.3, 2.12, 0.03);
        for (double height : new double[] {0.35, 1.7}) {
            kit.detail(ModelTexture.TIMBER, 0.02, height, -0.05, 1.28, height + 0.12, 0.05);
        }
        kit.detail(ModelTexture.TIMBER, 1.1, 0.95, -0.09, 1.15, 1.15, 0.09);
        kit.socket(HINGE, 0, 0, 0, 180);
    }

    static void window(BoxMeshBuilder kit) {
        frame(kit);
        dado(kit);
        plaster(kit, -1, 1.9, 1, WALL - 0.2);
        kit.detail(ModelTexture.TIMBER, -0.89, 1.85, -0.085, 0.89, 1.95, 0.085);
        plaster(kit, -1, 0.9, -0.6, 1.9);
        plaster(kit, 0.6, 0.9, 1, 1.9);
        for (int bar = -2; bar <= 2; bar++) {
            kit.box(ModelTexture.TIMBER, bar * 0.29 - 0.022, 0.9, -0.07, bar * 0.29 + 0.022, 1.9, 0.07);
        }
    }

    /** One slope, from an eave at the origin up to a ridge 2 m to the north. */
    static void roof(BoxMeshBuilder kit) {
        thatch(kit, 2);
        kit.socket(FOOT, 0, 0, 0, 0);
        kit.socket(END, -1, 0, 0, -90);
        kit.socket(END, 1, 0, 0, 90);
    }

    static void thatch(BoxMeshBuilder kit, double width) {
        double eave = 0.65;
        kit.sloping(ModelTexture.THATCH, 0, width, 0.28, -2.04, RIDGE + 0.2, eave, 0.2 - eave * RIDGE / 2);
        kit.box(ModelTexture.TIMBER, -width / 2, RIDGE + 0.16, -2, width / 2, RIDGE + 0.42, -1.8);
        for (double x = 0.3 - width / 2; kit.isFine && x < width / 2; x += 0.7) {
            kit.sloping(
                    ModelTexture.TIMBER, x, 0.08, 0.1, -2, RIDGE - 0.02, eave - 0.1, -0.03 - (eave - 0.1) * RIDGE / 2);
        }
    }

    /** Closes the end of two slopes, above two walls. */
    static void gable(BoxMeshBuilder kit) {
        kit.pediment(ModelTexture.PLANKS, 2.05, RIDGE + 0.05, 0.06);
        kit.detail(ModelTexture.TIMBER, -0.08, 0, -0.1, 0.08, RIDGE, 0.1);
        kit.socket(FOOT, -1, 0, 0, 0);
        kit.socket(FOOT, 1, 0, 0, 0);
    }

    /** One storey in 4 m, rising to the north. What is solid is a ramp. */
    static void stairs(BoxMeshBuilder kit) {
        int steps = 13;
        for (int step = 0; step < steps; step++) {
            kit.detail(
                    ModelTexture.PLANKS,
                    -0.7,
                    WALL * (step + 0.5) / steps - 0.06,
                    2 - 4.0 * (step + 1) / steps,
                    0.7,
                    WALL * (step + 0.5) / steps,
                    2.03 - 4.0 * step / steps);
        }
        for (int side = -1; kit.isFine && side <= 1; side += 2) {
            kit.sloping(ModelTexture.TIMBER, side * 0.74, 0.1, 0.3, -1.95, WALL - 0.1, 2.1, -0.13);
        }
        if (!kit.isFine) {
            kit.sloping(ModelTexture.PLANKS, 0, 1.6, 0.06, -2, WALL - 0.03, 2.3, -0.22);
        }
        kit.socket(FOOT, 0, WALL, -2, 180);
        kit.socket(FOOT, 0, 0, 2, 0);
    }

    static void ladder(BoxMeshBuilder kit) {
        ladder(kit, WALL + FLOOR);
        kit.socket(FOOT, 0, WALL + FLOOR, -0.06, 180);
    }

    static void ladder(BoxMeshBuilder kit, double height) {
        for (int side = -1; side <= 1; side += 2) {
            kit.box(ModelTexture.TIMBER, side * 0.28 - 0.035, -0.3, -0.04, side * 0.28 + 0.035, height, 0.04);
        }
        for (double y = 0.3; y < height; y += 0.3) {
            kit.detail(ModelTexture.PLANKS, -0.26, y - 0.025, -0.025, 0.26, y + 0.025, 0.025);
        }
        kit.climbable(height);
    }

    static void fence(BoxMeshBuilder kit) {
        for (int side = -1; side <= 1; side += 2) {
            kit.box(ModelTexture.TIMBER, side * 0.96 - 0.055, -0.5, -0.055, side * 0.96 + 0.055, 1.2, 0.055);
            kit.box(ModelTexture.PLANKS, -1, 0.72 + side * 0.24, -0.03, 1, 0.84 + side * 0.24, 0.03);
            kit.socket(END, side, 0, 0, 90 * side);
        }
        kit.socket(FOOT, 0, 0, 0, 180);
    }

    static void lantern(BoxMeshBuilder kit) {
        kit.box(ModelTexture.MASONRY, -0.17, -0.3, -0.17, 0.17, 0.3, 0.17);
        kit.box(ModelTexture.TIMBER, -0.06, 0.3, -0.06, 0.06, 2.5, 0.06);
        kit.box(ModelTexture.TIMBER, -0.035, 2.32, -0.15, 0.035, 2.4, 0.72);
        kit.detail(ModelTexture.TIMBER, -0.012, 2.2, 0.588, 0.012, 2.32, 0.612);
        kit.detail(ModelTexture.TIMBER, -0.14, 2.17, 0.46, 0.14, 2.21, 0.74);
        kit.detail(ModelTexture.TIMBER, -0.1, 1.88, 0.5, 0.1, 1.9, 0.7);
        for (int corner = 0; corner < 4; corner++) {
            kit.at(0, 0, 0.6, 90 * corner, cage -> cage.detail(ModelTexture.TIMBER, 0.08, 1.9, 0.08, 0.1, 2.17, 0.1));
        }
        kit.flame(0, 2.03, 0.6);
    }

    /** 4 m of deck along z, on piles. */
    static void bridge(BoxMeshBuilder kit) {
        kit.box(ModelTexture.PLANKS, -1.3, FLOOR - 0.1, -2, 1.3, FLOOR, 0);
        kit.box(ModelTexture.PLANKS, -1.3, FLOOR - 0.1, 0, 1.3, FLOOR, 2);
        for (int side = -1; side <= 1; side += 2) {
            kit.box(ModelTexture.TIMBER, side * 1.25 - 0.05, 1.05, -2, side * 1.25 + 0.05, 1.17, 2);
            kit.detail(ModelTexture.TIMBER, side * 1.25 - 0.03, 0.62, -2, side * 1.25 + 0.03, 0.7, 2);
            kit.detail(ModelTexture.TIMBER, side * 1.1 - 0.1, FLOOR - 0.38, -2, side * 1.1 + 0.1, FLOOR - 0.1, 2);
            for (int end = -1; end <= 1; end += 2) {
                kit.box(
                        ModelTexture.TIMBER,
                        side * 1.25 - 0.085,
                        -4,
                        end - 0.085,
                        side * 1.25 + 0.085,
                        1.3,
                        end + 0.085);
            }
            kit.socket(EDGE, 0, FLOOR, 2 * side, 90 - 90 * side);
        }
    }
}
