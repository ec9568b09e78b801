package dev.understory.runtime.pack;

import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldRect;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The entries of world.pack. */
final class WorldCodec {
    private static final String SETTINGS = "settings";
    private static final String ENTITIES = "entities";

    private static final String CHARACTERS = "characters";

    private record WaterPlace(WorldRect bounds, HeightRange levels) {}

    private record LutFacts(String id, int side) {}

    private record Listed(List<Entity> entities) {}

    private WorldCodec() {}

    static Entities entities(PackFile file) {
        return Entities.NONE.changing(List.of(), file.read(ENTITIES, in -> Records.read(in, Listed.class)).entities);
    }

    static Cast.Stored characters(PackFile file) {
        return file.find(CHARACTERS).isEmpty()
                ? Cast.Stored.USUAL
                : file.read(CHARACTERS, in -> Records.read(in, Cast.Stored.class));
    }

    static List<Mission> missions(PackFile file) {
        return file.readAll("mission ", in -> Records.read(in, Mission.class));
    }

    static void write(PackDraft draft, PackedWorld.Settings settings, TileSource world, Collection<Mission> missions) {
        for (Mission mission : missions) {
            draft.add(
                    "mission " + mission.id(),
                    new Digest().add(Records.bytesOf(mission)).value(),
                    out -> Records.write(out, mission));
        }
        byte[] characters = Records.bytesOf(world.characters().stored);
        draft.add(CHARACTERS, new Digest().add(characters).value(), out -> out.bytes(characters));
        List<Water> waters = world.waters();
        byte[] entities = Records.bytesOf(new Listed(
                world.entities().all().sorted(Comparator.comparing(Entity::id)).toList()));
        draft.add(ENTITIES, new Digest().add(entities).value(), out -> out.bytes(entities));
        draft.add(SETTINGS, new Digest().add(Records.bytesOf(settings)).value(), out -> Records.write(out, settings));
        for (Lut lut : world.luts()) {
            draft.add("grade " + lut.id(), new Digest().addAll(lut.colours()).value(), out -> {
                Records.write(out, new LutFacts(lut.id(), lut.side()));
                out.floats(lut.colours());
            });
        }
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
        return file.readAll("water ", in -> {
            WaterPlace place = Records.read(in, WaterPlace.class);
            return new Water(place.bounds, place.levels, in.ints(), in.ints());
        });
    }

    static List<Lut> luts(PackFile file) {
        return file.readAll("grade ", in -> {
            LutFacts facts = Records.read(in, LutFacts.class);
            return new Lut(facts.id, facts.side, in.floats());
        });
    }
}
