package dev.understory.editor.doctor;

import dev.understory.editor.document.Document;
import dev.understory.procedural.derive.Plant;
import dev.understory.runtime.gpu.Gpu;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Grows pines on the hill, and tests every one on the CPU. */
record GrowthChecks(Gpu gpu) {
    /** Each must obey its rule, stand on the ground, and keep clear of all others. */
    Finding placement() {
        List<Plant> plants = grown();
        long wrong = plants.stream()
                .filter(plant -> plant.x() >= TestWorld.TREE_LINE_METRES + 0.01
                        || !(Math.abs(plant.y() - TestWorld.hillHeightAt(plant.x(), plant.z())) < 0.05)
                        || plants.stream().anyMatch(other -> overlap(plant, other)))
                .count();
        return plants.isEmpty()
                ? new Finding(false, "nothing grew")
                : Finding.between("misplaced plants among " + plants.size(), wrong, 0, 0);
    }

    private static boolean overlap(Plant one, Plant other) {
        return !one.equals(other)
                && one.place().distance(other.place()) < one.footprintMetres() + other.footprintMetres() - 0.02;
    }

    Finding density() {
        double usual = TestWorld.TREE_LINE_METRES * TestWorld.SIDE_METRES / Math.pow(TestWorld.SPACING_METRES, 2);
        return Finding.between("plants", grown().size(), Math.round(0.75 * usual), Math.round(1.15 * usual));
    }

    /** A race between threads would give other plants each time. */
    Finding regrowth() {
        try (Document document = TestWorld.bare(gpu)) {
            TestWorld.plantPines(document);
            TestWorld.tileOf(document);
            TestWorld.raiseHill(document);
            Set<Plant> patched = new HashSet<>(plantsOf(document));
            List<Plant> whole = grown();
            long differing = Math.max(patched.size(), whole.size())
                    - whole.stream().filter(patched::contains).count();
            return Finding.between("plants that differ between regrowth and growth from nothing", differing, 0, 0);
        }
    }

    private List<Plant> grown() {
        try (Document document = TestWorld.wooded(gpu)) {
            return plantsOf(document);
        }
    }

    static List<Plant> plantsOf(Document document) {
        return document.live().plants(document.live().shape().bounds());
    }
}
