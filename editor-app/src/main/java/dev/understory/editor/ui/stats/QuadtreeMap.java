package dev.understory.editor.ui.stats;

import dev.understory.runtime.stream.StreamStats;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.paint.Color;
import org.joml.Vector3dc;

/** The resident tiles from above: the finer the brighter, and red where one is wanted and has not come. */
final class QuadtreeMap extends Canvas {
    private static final int SIDE = 124;

    /** A larger world is shown only around the camera, or its fine tiles would be too small to see. */
    private static final double WIDEST_METRES = 9000;

    QuadtreeMap() {
        super(SIDE, SIDE);
        Tooltip.install(this, new Tooltip("The quadtree. Finer tiles are brighter, and red ones have not come yet."));
    }

    void show(StreamStats tiles, WorldShape shape, Vector3dc eye) {
        double metres = Math.min(WIDEST_METRES, Math.max(shape.widthMetres(), shape.depthMetres()));
        double west = Math.max(0, Math.min(eye.x() - metres / 2, shape.widthMetres() - metres));
        double north = Math.max(0, Math.min(eye.z() - metres / 2, shape.depthMetres() - metres));
        double scale = SIDE / metres;
        GraphicsContext pen = getGraphicsContext2D();
        pen.clearRect(0, 0, SIDE, SIDE);
        pen.setStroke(Color.rgb(0, 0, 0, 0.55));
        pen.setLineWidth(0.6);
        List<TileKey> all = Stream.concat(tiles.resident().stream(), tiles.missing().stream())
                .sorted(Comparator.comparingInt(key -> -key.level()))
                .toList();
        for (TileKey key : all) {
            WorldRect area = key.bounds().intersection(shape.bounds()).moved(-west, -north);
            double width = (area.maxX() - area.minX()) * scale;
            double depth = (area.maxZ() - area.minZ()) * scale;
            pen.setFill(
                    tiles.missing().contains(key)
                            ? Color.INDIANRED
                            : Color.hsb(210, 0.55, 0.2 + 0.8 * Math.pow(0.68, key.level())));
            pen.fillRect(area.minX() * scale, area.minZ() * scale, width, depth);
            pen.strokeRect(area.minX() * scale, area.minZ() * scale, width, depth);
        }
        pen.setFill(Color.WHITE);
        pen.fillOval((eye.x() - west) * scale - 2, (eye.z() - north) * scale - 2, 4, 4);
    }
}
