package dev.understory.runtime.pack;

import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldRect;
import java.util.List;

/** The entries of world.pack. */
final class WorldCodec {
    private static final String SETTINGS = "settings";

    private record WaterPlace(WorldRect bounds, HeightRange levels) {}

    private WorldCodec() {}

    static void write(PackDraft draft, PackedWorld.Settings settings, List<Water> waters) {
        draft.add(SETTINGS, new Digest().add(Records.bytesOf(settings)).value(), out -> Records.write(out, settings));
        for (int index = 0; index < waters.size(); index++) {
            Water water = waters.get(index);
            WaterPlace place = new WaterPlace(water.bounds(), water.levels());
            long inputs = new Digest()
                    .add(Records.bytesOf(place))
                    .addAll(water.vertices())
                    .addAll(water.indices())
                    .value();
            draft.add("water " + index, inputs, out -> {
                Records.write(out, place);
                out.ints(water.vertices());
                out.ints(water.indices());
            });
        }
    }

    static PackedWorld.Settings settings(PackFile file) {
        return file.read(SETTINGS, in -> Records.read(in, PackedWorld.Settings.class));
    }

    static List<Water> waters(PackFile file) {
        int count = (int) file.contents.entries().stream()
                .filter(entry -> entry.name().startsWith("water "))
                .count();
        return count == 0
                ? List.of()
                : file.read("water 0", count, in -> {
                    WaterPlace place = Records.read(in, WaterPlace.class);
                    return new Water(place.bounds, place.levels, in.ints(), in.ints());
                });
    }
}
