package dev.understory.procedural.library;

import java.util.List;
import java.util.function.Consumer;

/** Whole things, most of them put together from {@link Pieces} into one model. */
final class Prefabs {
    private Prefabs() {}

    static void hut(BoxMeshBuilder kit) {
        dwelling(kit, List.of(Pieces::window, Pieces::doorway, Pieces::wall));
    }

    static void house(BoxMeshBuilder kit) {
        dwelling(kit, List.of(Pieces::window, Pieces::wall, Pieces::doorway, Pieces::window, Pieces::window));
    }

    /** 4 m deep, with these pieces along its south side. */
    private static void dwelling(BoxMeshBuilder kit, List<Consumer<BoxMeshBuilder>> front) {
        double half = front.size();
        double top = Pieces.FLOOR + Pieces.WALL;
        kit.box(ModelTexture.MASONRY, -half - 0.2, -1.2, -2.2, half + 0.2, Pieces.FLOOR - 0.08, 2.2);
        kit.box(ModelTexture.PLANKS, -half, Pieces.FLOOR - 0.08, -2, half, Pieces.FLOOR, 2);
        for (int bay = 0; bay < front.size(); bay++) {
            kit.at(1 - half + 2 * bay, Pieces.FLOOR, 2, 0, front.get(bay));
            kit.at(1 - half + 2 * bay, Pieces.FLOOR, -2, 180, bay % 2 == 1 ? Pieces::window : Pieces::wall);
        }
        for (int side = -1; side <= 1; side += 2) {
            kit.at(side * half, Pieces.FLOOR, -1, 90 * side, Pieces::wall);
            kit.at(side * half, Pieces.FLOOR, 1, 90 * side, side > 0 ? Pieces::window : Pieces::wall);
            kit.at(side * half, top, 0, 90 * side, Pieces::gable);
            kit.at(0, top, 2 * side, 90 - 90 * side, slope -> Pieces.thatch(slope, 2 * half + 1.1));
        }
    }

    /** A roofed deck, 4.5 m up, with a ladder on its south side. */
    static void watchtower(BoxMeshBuilder kit) {
        double deck = 4.5;
        kit.box(ModelTexture.PLANKS, -2, deck - 0.15, -2, 2, deck, 2);
        for (int side = 0; side < 4; side++) {
            boolean isOpen = side == 0;
            kit.at(0, 0, 0, 90 * side, face -> {
                face.box(ModelTexture.TIMBER, 1.76, -1, 1.76, 2.02, deck + 2.4, 2.02);
                face.detail(ModelTexture.TIMBER, -1.8, deck - 0.4, 1.8, 1.8, deck - 0.15, 1.98);
                face.detail(ModelTexture.TIMBER, -1.8, deck + 2.2, 1.8, 1.8, deck + 2.38, 1.98);
                face.box(ModelTexture.PLANKS, -1.8, deck, 1.86, isOpen ? -0.7 : 0, deck + 1, 1.94);
                face.box(ModelTexture.PLANKS, isOpen ? 0.7 : 0, deck, 1.86, 1.8, deck + 1, 1.94);
                if (face.isFine) {
                    face.sloping(ModelTexture.TIMBER, 1.89, 0.1, 0.14, -1.85, 2.3, 1.85, deck - 0.4);
                }
            });
        }
        kit.at(0, 0, 2.06, 0, ladder -> Pieces.ladder(ladder, deck));
        kit.at(0, deck + 2.4, 2, 0, slope -> Pieces.thatch(slope, 4.8));
        kit.at(0, deck + 2.4, -2, 180, slope -> Pieces.thatch(slope, 4.8));
    }

    /** Open to the south. */
    static void tent(BoxMeshBuilder kit) {
        for (int side = -1; side <= 1; side += 2) {
            kit.at(0, 0, 0, 90 * side, half -> half.sloping(ModelTexture.CANVAS, 0, 3.4, 0.03, 0, 2.3, 1.9, -0.15));
            kit.detail(ModelTexture.TIMBER, -0.04, 2.22, side * 0.95 - 0.95, 0.04, 2.34, side * 0.95 + 0.95);
        }
        kit.detail(ModelTexture.TIMBER, -0.04, -0.2, -1.78, 0.04, 2.5, -1.7);
        kit.at(0, -0.15, -1.66, 0, back -> back.pediment(ModelTexture.CANVAS, 1.9, 2.45, 0.01));
    }

    static void crate(BoxMeshBuilder kit) {
        kit.box(ModelTexture.PLANKS, -0.45, -0.05, -0.45, 0.45, 0.88, 0.45);
        for (int side = 0; side < 4; side++) {
            kit.at(0, 0, 0, 90 * side, face -> {
                face.detail(ModelTexture.TIMBER, 0.38, -0.05, 0.38, 0.475, 0.9, 0.475);
                face.detail(ModelTexture.TIMBER, -0.38, 0.81, 0.38, 0.38, 0.9, 0.47);
            });
        }
    }

    static void campfire(BoxMeshBuilder kit) {
        for (int stone = 0; stone < 9; stone++) {
            double size = 0.13 + 0.02 * (stone * 5 % 3);
            kit.at(
                    0,
                    0,
                    0,
                    40 * stone,
                    ring -> ring.box(ModelTexture.MASONRY, -size, -0.1, 0.48, size, size + 0.02, 0.48 + 1.4 * size));
        }
        for (int log = 0; log < 5; log++) {
            kit.at(
                    0,
                    0,
                    0,
                    72 * log,
                    pile -> pile.sloping(ModelTexture.TIMBER, 0.04, 0.09, 0.09, -0.05, 0.36, 0.4, 0.02));
        }
        kit.flame(0, 0.5, 0);
    }
}
