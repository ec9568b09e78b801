package dev.understory.procedural.library;

import dev.understory.runtime.asset.Mesh;
import java.util.function.Consumer;
import org.joml.Vector3d;

/** The proportions of each species, in metres. */
final class Shapes {
    private Shapes() {}

    /** Both levels of detail of a variant come from the same random numbers, so they are the same plant. */
    static Mesh of(Flora species, int variant, boolean fine) {
        SeededRandom random = new SeededRandom(species.name().hashCode() * 31L + variant);
        MeshBuilder mesh = new MeshBuilder(fine);
        Consumer<Broadleaf.Habit> branching = habit -> new Broadleaf(habit, random, mesh).grow();
        switch (species) {
            case PINE ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.PINE_BARK, 21, 0.25, 0.07),
                        new Broadleaf.Crown(0.5, 4.4, 18, 0.25, 0.25),
                        new Broadleaf.Foliage(ModelTexture.PINE_NEEDLES, 5, 1.9, 0.35, 0.05)));
            case OAK ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.GREY_BARK, 17, 0.3, 0.09),
                        new Broadleaf.Crown(0.3, 6, 20, 1.1, 0.9),
                        new Broadleaf.Foliage(ModelTexture.OAK_LEAVES, 6, 2.0, 0.8, 0)));
            case MAPLE ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.GREY_BARK, 12, 0.18, 0.13),
                        new Broadleaf.Crown(0.28, 4.8, 19, 0.9, 0.45),
                        new Broadleaf.Foliage(ModelTexture.MAPLE_LEAVES, 6, 1.65, 0.45, -0.15)));
            case BIRCH ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.BIRCH_BARK, 17, 0.15, 0.08),
                        new Broadleaf.Crown(0.3, 3.1, 20, 1.2, 1),
                        new Broadleaf.Foliage(ModelTexture.BIRCH_LEAVES, 5, 1.6, 1, -0.75)));
            case HAZEL ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.GREY_BARK, 2.5, 0.04, 0.15),
                        new Broadleaf.Crown(0.03, 1.6, 10, 1.6, 0.8),
                        new Broadleaf.Foliage(ModelTexture.SHRUB_LEAVES, 3, 0.95, 0.9, 0.1)));
            case AZALEA ->
                branching.accept(new Broadleaf.Habit(
                        new Broadleaf.Trunk(ModelTexture.GREY_BARK, 1.05, 0.025, 0.1),
                        new Broadleaf.Crown(0.03, 1, 10, 1, 0.5),
                        new Broadleaf.Foliage(ModelTexture.SMALL_LEAVES, 3, 0.62, 0.7, 0.2)));
            case CEDAR -> Conifer.grow(random, mesh);
            case BAMBOO -> Clumps.bamboo(random, mesh);
            case FERN -> Clumps.fern(random, mesh);
            case LOG -> Debris.log(random, mesh);
            case BOULDER -> Debris.rock(random, mesh, new Vector3d(1.9, 1.5, 1.6), 8);
            case SLAB -> Debris.rock(random, mesh, new Vector3d(2.1, 0.75, 1.5), 7);
            case STONE -> Debris.rock(random, mesh, new Vector3d(0.5, 0.34, 0.42), 3);
        }
        return mesh.build();
    }
}
