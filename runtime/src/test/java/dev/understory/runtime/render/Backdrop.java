package dev.understory.runtime.render;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.LibrarySource;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** White, level ground 10 m up, with any lamps and grades, and a roof of 8 by 8 m that floats 3 m above one spot. */
final class Backdrop extends FormulaWorld {
    static final int WIDTH = 160;
    static final int HEIGHT = 90;

    final List<Lamp> lamps = new ArrayList<>();
    final List<Lut> luts = new ArrayList<>();
    private final AssetSource roof = LibrarySource.named(roof(), texture -> "white", model -> "roof");
    private final int groundColour;

    Backdrop(int groundColour, WorldPoint... roofs) {
        super(WorldShape.square(800), (x, z) -> 10, List.of(roofs));
        this.groundColour = groundColour;
    }

    private static ModelLibrary roof() {
        Words vertices = new Words();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats((corner & 1) * 8 - 4, 3, (corner >> 1) * 8 - 4).ints(0x7F007F00, 0, 0, 0, 0xFFFF0000);
        }
        Mesh sheet = new Mesh(vertices.toArray(), new int[] {0, 2, 1, 1, 2, 3});
        return new ModelLibrary(
                List.of(new Model(List.of(sheet, sheet), Extent.of(sheet), plain(-1), plain(0x00FF8080))),
                List.of(plain(-1)));
    }

    @Override
    public AssetSource assets() {
        return roof;
    }

    @Override
    public Tile tile(TileKey key) {
        Tile tile = super.tile(key);
        Arrays.fill(tile.colour(), groundColour);
        return tile;
    }

    @Override
    public Ambience ambience() {
        return new Ambience(Ambience.STILL.wind(), List.of(), List.copyOf(lamps));
    }

    @Override
    public List<Lut> luts() {
        return List.copyOf(luts);
    }

    static Frame frame(Vector3d eye, Vector3d target, Environment environment, ViewMode view, Feature... off) {
        return new Frame(Camera.lookingAt(eye, target), WIDTH, HEIGHT, environment, Set.of(off), view);
    }

    static float[] light(Renderer renderer, Frame frame) {
        renderer.beginAfresh(frame);
        renderer.draw(frame, 0, false);
        return renderer.light();
    }

    /** The green of the pixel that shows a point. */
    static double at(float[] light, Frame frame, double x, double y, double z) {
        Vector3f clip = frame.clipFromEye()
                .transformProject(new Vector3f()
                        .set(new Vector3d(x, y, z).sub(frame.camera().position())));
        int row = (int) ((clip.y + 1) / 2 * HEIGHT);
        int column = (int) ((clip.x + 1) / 2 * WIDTH);
        return light[4 * (row * WIDTH + column) + 1];
    }
}
