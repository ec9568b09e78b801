package dev.understory.editor.document;

import dev.understory.editor.document.files.FileView;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.document.files.NewFolder;
import dev.understory.editor.document.files.ProjectFile;
import dev.understory.editor.document.files.ProjectLoader;
import dev.understory.editor.document.files.TerrainFiles;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A project as it was read from its folder. Opening and creating one need no GPU.
 *
 * @param startView where the camera begins, if the project says
 */
public record Project(
        Path folder, World world, Design design, @Nullable Camera startView, Stored stored) {
    private static final double SMALLEST_METRES = 50;

    /** What the files were like, and by their paths why some are not in use. */
    record Stored(SortedMap<String, FileView.Stamp> stamps, SortedMap<String, String> problems) {}

    /** One that has no files yet. */
    public Project(Path folder, World world, Terrain terrain, Unpainted unpainted, @Nullable Camera startView) {
        this(
                folder,
                world,
                new Design(new Ecology(Sources.NONE, unpainted), Overrides.NONE, terrain)
                        .with(Layout.NONE.joiningWays(true))
                        .with(Campaign.NONE.withSetup(
                                new PlaySetup(PlaySetup.USUAL.player(), PlaySetup.USUAL.horse(), true))),
                startView,
                new Stored(new TreeMap<>(), new TreeMap<>()));
    }

    /** What a project is before any of its files is read. */
    static Design blank() {
        return new Design(
                new Ecology(Sources.NONE, new Unpainted("bare", true)),
                Overrides.NONE,
                new Terrain(TerrainFiles.STAND_IN));
    }

    /** Only a broken project.json stops it. Any other broken file is left out, and listed in {@link #problems}. */
    public static Project open(Path folder) {
        new ProjectFolder(folder).settle();
        ProjectFile.Header header = ProjectFile.header(folder);
        World world = new World(header.shape(), header.seed(), new Layers());
        SortedMap<String, FileView.Stamp> stamps = FileView.scan(folder);
        ProjectLoader.Result read = ProjectLoader.read(
                blank(), stamps.keySet(), new FileView(folder, world, stamps.keySet(), Map.of()), new HashMap<>());
        read.tiles()
                .forEach((place, tile) -> tile.differences(world.layers().get(place.layer()), place.tile())
                        .forEach(world.layers().get(place.layer())::put));
        return new Project(folder, world, read.design(), header.startView(), new Stored(stamps, read.problems()));
    }

    public List<String> problems() {
        return stored.problems.values().stream().distinct().toList();
    }

    public Climate climate() {
        return design.climate();
    }

    Project at(Path other) {
        return new Project(other, world, design, startView, stored);
    }

    public static boolean isAt(Path folder) {
        return Files.exists(folder.resolve(ProjectFile.NAME));
    }

    /** The folders in which a change may be one of the project's files. */
    public List<Path> folders() {
        List<String> paths = new ArrayList<>(List.of(""));
        for (int next = 0; next < paths.size(); next++) {
            String prefix = paths.get(next);
            if (prefix.isEmpty() || prefix.matches("layers/([^/]+/)?|(models|textures)/([^/]+/){0,8}")) {
                Folders.list(folder.resolve(prefix)).stream()
                        .filter(entry -> prefix.isEmpty() || Files.isDirectory(entry))
                        .map(entry -> prefix + Folders.name(entry))
                        .filter(FileView::leadsToFiles)
                        .forEach(path -> paths.add(path + "/"));
            }
        }
        return paths.stream().map(folder::resolve).toList();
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

    /** It writes project.json last, so that a folder with one is whole. */
    public static Project create(Path folder, WorldShape shape, long seed, Base base) {
        Project fresh = new Project(
                folder,
                new World(shape, seed, new Layers()),
                new Terrain(base),
                new Unpainted("meadow", !(base instanceof Base.Flat)),
                null);
        NewFolder.fill(folder, () -> {
            TerrainFiles.gridsOf(base).forEach((path, content) -> AtomicFiles.write(folder.resolve(path), content));
            if (!Files.exists(folder.resolve(".gitignore"))) {
                Folders.writeText(folder.resolve(".gitignore"), ProjectFolder.LOCAL + "/\n");
            }
            Folders.writeText(
                    folder.resolve(ProjectFile.NAME), Json.pretty(ProjectFile.whole(fresh.world, fresh.design, null)));
        });
        return new Project(folder, fresh.world, fresh.design, null, new Stored(FileView.scan(folder), new TreeMap<>()));
    }

    /** Copies a project's files into a new folder, and returns that. */
    @Internal
    public static Path copy(Path original, Path folder) {
        ProjectFile.header(original);
        NewFolder.fill(folder, () -> Folders.copy(original, folder));
        return folder;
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
