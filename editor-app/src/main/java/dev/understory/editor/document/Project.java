package dev.understory.editor.document;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A project's ground and paint, as read from its folder; a {@link Document} reads the rest. Opening and creating one need no GPU.
 *
 * @param startView where the camera begins, if the project says
 */
public record Project(
        Path folder,
        World world,
        Unpainted unpainted,
        @Nullable Camera startView) {
    private static final double FLAT_HEIGHT_METRES = 20;
    private static final double SMALLEST_METRES = 50;

    /** What a new world starts from. */
    public enum Template {
        FLAT,
        ISLAND
    }

    public static Project open(Path folder) {
        Project project = ProjectFile.read(folder);
        LayerFiles.read(folder, project.world());
        return project;
    }

    public static Project create(Path folder, Template template, double sideMetres, long seed) {
        InputException.requireRange("the size in metres", sideMetres, SMALLEST_METRES, WorldShape.LARGEST_METRES);
        Base base = template == Template.FLAT ? new Base.Flat(FLAT_HEIGHT_METRES) : new Base.Island();
        return create(folder, new World(WorldShape.square(sideMetres), seed, base, new Layers()));
    }

    public static Project create(Path folder, HeightGrid grid) {
        WorldShape shape = new WorldShape(grid.widthMetres(), grid.depthMetres(), WorldShape.USUAL_CELLS, 0);
        return create(folder, new World(shape, 1, new Base.Imported(grid), new Layers()));
    }

    private static Project create(Path folder, World world) {
        Unpainted unpainted = new Unpainted("meadow", !(world.base() instanceof Base.Flat));
        Project project = new Project(folder, world, unpainted, null);
        NewFolder.fill(folder, () -> ProjectFile.create(project));
        return project;
    }

    /** Fails at once if a project could not be created there, so that nobody waits for an import first. */
    public static void requireVacant(Path folder) {
        NewFolder.requireVacant(folder);
    }

    public String name() {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return name == null ? folder.toString() : name.toString();
    }
}
