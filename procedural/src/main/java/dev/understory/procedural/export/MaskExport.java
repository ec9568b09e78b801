package dev.understory.procedural.export;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.runtime.files.PortableNames;
import dev.understory.runtime.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes each biome's weight as an 8-bit grey PNG, named after it. */
public record MaskExport(LiveWorld live, ExportGrid grid, Progress progress) {
    private static final double STRIP_SAMPLES = 96;

    /** Returns the biomes' names. */
    public List<String> write(Path folder) {
        List<String> biomes = live.survey().biomes();
        open(folder, biomes, new ArrayList<>());
        return biomes;
    }

    /** All files are open at once, so the rules run only once; each is replaced only if all were written. */
    private void open(Path folder, List<String> biomes, List<PngRows> files) {
        String name = biomes.get(files.size()) + ".png";
        AtomicFiles.write(folder.resolve(PortableNames.isWindows() ? PortableNames.escape(name) : name), out -> {
            PngRows png = new PngRows(out, grid.columns(), grid.rows(), 8);
            files.add(png);
            if (files.size() < biomes.size()) {
                open(folder, biomes, files);
            } else {
                fill(files);
            }
            png.finish();
        });
    }

    private void fill(List<PngRows> files) throws IOException {
        int level = grid.level(live.shape());
        int stripRows = (int)
                Math.max(1, Math.min(STRIP_SAMPLES, STRIP_SAMPLES * live.shape().cellMetres(level) / grid.cellZ()));
        for (int first = 0; first < grid.rows(); first += stripRows) {
            progress.reached((double) first / grid.rows());
            byte[][][] weights = live.survey().biomeWeights(level, grid.xs(), grid.zs(first, stripRows));
            for (int biome = 0; biome < files.size(); biome++) {
                for (byte[] row : weights[biome]) {
                    files.get(biome).row(row);
                }
            }
        }
    }
}
