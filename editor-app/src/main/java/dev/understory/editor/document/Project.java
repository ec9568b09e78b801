package dev.understory.editor.document;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A project's ground and paint, as read from its folder; a {@link Document} reads the rest. Opening and creating one need
 * no GPU.
 *
 * @param startView where the camera begins, if the project says
 */
public record Project(
        Path folder,
        World world,
        Terrain terrain,
        Unpainted unpainted,
        @Nullable Camera startView,
        Climate climate) {
    private static final double SMALLEST_METRES = 50;

    public Project(Path folder, World world, Terrain terrain, Unpainted unpainted, @Nullable Camera startView) {
        this(folder, world, terrain, unpainted, startView, Climate.USUAL);
    }

    public static Project open(Path folder) {
        Project project = ProjectFile.read(folder);
        LayerFiles.read(folder, project.world());
        return project;
    }

    public static boolean isAt(Path folder) {
        return Files.exists(folder.resolve(ProjectFile.NAME));
    }

    /** The shape of a new world of this size. */
    public static WorldShape shapeOf(double sideMetres) {
        return WorldShape.square(InputException.requireRange(
                "the size in metres", sideMetres, SMALLEST_METRES, WorldShape.LARGEST_METRES));
    }

    public static Project create(Path folder, Template template, double sideMetres, long seed) {
        WorldShape shape = shapeOf(sideMetres);
        requireVacant(folder);
        return create(folder, shape, seed, template.generate(shape, seed));
    }

    public static Project create(Path folder, HeightGrid grid) {
        return create(
                folder,
                new WorldShape(grid.widthMetres(), grid.depthMetres(), WorldShape.USUAL_CELLS, 0),
                1,
                new Base.Imported(grid));
    }

    public static Project create(Path folder, WorldShape shape, long seed, Base base) {
        Unpainted unpainted = new Unpainted("meadow", !(base instanceof Base.Flat));
        Project project = new Project(folder, new World(shape, seed, new Layers()), new Terrain(base), unpainted, null);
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
