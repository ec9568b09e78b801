package dev.understory.procedural.texture;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.GroundTexture;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** The textures that our own code paints. Each is painted when it is first asked for. */
public enum BuiltInTexture {
    GRASS,
    DIRT,
    GRAVEL,
    MUD,
    LITTER,
    MOSS,
    SAND,
    SNOW,
    ROCK,
    SCREE,
    SHINGLE,
    PAVING;

    private static final Map<BuiltInTexture, GroundTexture> PAINTED = new ConcurrentHashMap<>();

    public static Optional<BuiltInTexture> named(String name) {
        return Arrays.stream(values())
                .filter(each -> Names.of(each).equals(name))
                .findFirst();
    }

    public GroundTexture texture() {
        if (!PAINTED.containsKey(this)) {
            // Not within the map's own lock, so that several can be painted at once.
            PAINTED.putIfAbsent(this, TextureCache.find(name(), this::paint));
        }
        return Objects.requireNonNull(PAINTED.get(this));
    }

    private GroundTexture paint() {
        BiConsumer<Canvas, Random> painter =
                switch (this) {
                    case GRASS -> SoilPainter::grass;
                    case DIRT -> SoilPainter::dirt;
                    case GRAVEL -> SoilPainter::gravel;
                    case MUD -> SoilPainter::mud;
                    case LITTER -> SoilPainter::litter;
                    case MOSS -> SoilPainter::moss;
                    case SAND -> SoilPainter::sand;
                    case SNOW -> SoilPainter::snow;
                    case ROCK -> StonePainter::rock;
                    case SCREE -> StonePainter::scree;
                    case SHINGLE -> StonePainter::shingle;
                    case PAVING -> StonePainter::paving;
                };
        Canvas canvas = new Canvas();
        painter.accept(canvas, new Random(name().hashCode()));
        return canvas.finish();
    }
}
