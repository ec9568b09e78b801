package dev.understory.procedural.library;

import dev.understory.runtime.asset.Mesh;
import java.util.function.Consumer;
import org.joml.Vector3d;

/** The proportions of each species, in metres. */
final class Shapes {
    private Shapes() {}

    /** Both levels of detail of a variant come from the same random numbers, so they are the same plant. */
    static Mesh of(Species species, int variant, boolean fine) {
        Dice dice = new Dice(species.name().hashCode() * 31L + variant);
        MeshBuilder mesh = new MeshBuilder(fine);
        Consumer<Broadleaf.Habit> branching = habit -> new Broadleaf(habit, dice, mesh).grow();
        switch (species) {
            case PINE ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.PINE_BARK, 19, 0.3, 0.06),
                        new Broadleaf.Crown(0.45, 4.2, 17, 4, 40, 0.25),
                        new Broadleaf.Foliage(Skin.PINE_NEEDLES, 5, 1.9, 0.35, 0.05)));
            case OAK ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.GREY_BARK, 14, 0.42, 0.08),
                        new Broadleaf.Crown(0.24, 5.4, 16, 22, 72, 0.9),
                        new Broadleaf.Foliage(Skin.OAK_LEAVES, 7, 2.0, 0.8, 0)));
            case MAPLE ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.GREY_BARK, 10.5, 0.24, 0.12),
                        new Broadleaf.Crown(0.22, 4.4, 15, 22, 62, 0.45),
                        new Broadleaf.Foliage(Skin.MAPLE_LEAVES, 7, 1.65, 0.45, -0.15)));
            case BIRCH ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.BIRCH_BARK, 16, 0.19, 0.07),
                        new Broadleaf.Crown(0.32, 2.9, 17, 35, 70, 1),
                        new Broadleaf.Foliage(Skin.BIRCH_LEAVES, 5, 1.6, 1, -0.75)));
            case HAZEL ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.GREY_BARK, 2.5, 0.04, 0.15),
                        new Broadleaf.Crown(0.03, 1.4, 8, 28, 75, 0.8),
                        new Broadleaf.Foliage(Skin.SHRUB_LEAVES, 3, 0.95, 0.9, 0.1)));
            case AZALEA ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(Skin.GREY_BARK, 1.05, 0.025, 0.1),
                        new Broadleaf.Crown(0.03, 0.95, 8, 12, 65, 0.5),
                        new Broadleaf.Foliage(Skin.SMALL_LEAVES, 3, 0.62, 0.7, 0.2)));
            case CEDAR -> Conifer.grow(dice, mesh);
            case BAMBOO -> Clumps.bamboo(dice, mesh);
            case FERN -> Clumps.fern(dice, mesh);
            case LOG -> Debris.log(dice, mesh);
            case BOULDER -> Debris.rock(dice, mesh, new Vector3d(1.9, 1.5, 1.6), 8);
            case SLAB -> Debris.rock(dice, mesh, new Vector3d(2.1, 0.75, 1.5), 7);
            case STONE -> Debris.rock(dice, mesh, new Vector3d(0.5, 0.34, 0.42), 3);
        }
        return mesh.build();
    }
}
