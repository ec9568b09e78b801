package dev.understory.procedural.export;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.library.Rgb;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldRect;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.DoubleStream;

/** Writes a region's instances as CSV, tile by tile. */
public record CsvExport(LiveWorld live, WorldRect region, Progress progress) {
    private static final String HEADER =
            "species,variant,layer,x,y,z,yaw,lean_east,lean_south,scale,footprint,tint\r\n";

    /** Returns how many there were. */
    public long write(Path file) {
        LongAdder count = new LongAdder();
        List<TileKey> tiles = live.shape().tilesIn(0, region);
        AtomicFiles.write(file, out -> {
            out.write(HEADER.getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < tiles.size(); i++) {
                progress.reached((double) i / tiles.size());
                StringBuilder lines = new StringBuilder();
                for (Plant plant : live.plants(tiles.get(i).bounds().intersection(region))) {
                    append(lines, plant);
                    count.increment();
                }
                out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
            }
        });
        return count.sum();
    }

    /** A name starts with a letter and a tint with '#', so no spreadsheet takes either for a formula or a number. */
    private static void append(StringBuilder line, Plant plant) {
        Traits traits = plant.traits();
        line.append('"')
                .append(plant.species().id())
                .append("\",")
                .append(traits.model() - plant.species().firstModel());
        line.append(",\"").append(Objects.requireNonNullElse(plant.layer(), "")).append('"');
        DoubleStream.of(
                        plant.x(),
                        plant.y(),
                        plant.z(),
                        traits.yawDegrees(),
                        traits.leanEast(),
                        traits.leanSouth(),
                        traits.scale(),
                        traits.footprintMetres())
                .forEach(value -> line.append(',')
                        .append(BigDecimal.valueOf(Math.round(value * 1000), 3).toPlainString()));
        line.append(",\"").append(Rgb.ofRoots(traits.tint()).hex()).append("\"\r\n");
    }
}
