package dev.understory.editor.document.files;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.source.OwnSound;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A design while files are being read into it. */
public final class DesignBuilder {
    public final SortedMap<SourceName, String> texts;
    public final Map<String, GroundTexture> textures;
    public final Map<String, OwnModel> models;
    public final Map<String, OwnSound> sounds;
    public final SortedMap<String, Way> ways;
    public final SortedMap<String, PlacedDecal> decals;
    public final Map<String, Overrides.Pin> pins;

    /** By their files' paths. */
    public final Map<String, Overrides.Deletion> deletions = new HashMap<>();

    /** Only those that change; an empty one goes. */
    public final Map<String, Optional<Entity>> entities = new HashMap<>();

    public Unpainted unpainted;
    public Climate climate;
    boolean joinsWays;
    Terrain terrain;
    public Campaign campaign;
    private final Design from;

    public DesignBuilder(Design from) {
        this.from = from;
        texts = new TreeMap<>(from.ecology().sources().own());
        textures = new HashMap<>(from.ecology().sources().textures());
        models = new HashMap<>(from.ecology().sources().models());
        sounds = new HashMap<>(from.ecology().sources().sounds());
        ways = new TreeMap<>(from.layout().ways());
        decals = new TreeMap<>(from.layout().decals());
        pins = new HashMap<>(from.overrides().pins());
        from.overrides().deletions().forEach(deletion -> deletions.put(OverrideFiles.pathOf(deletion), deletion));
        unpainted = from.ecology().unpainted();
        climate = from.climate();
        joinsWays = from.layout().joinsWays();
        terrain = from.terrain();
        campaign = from.campaign();
    }

    /** Throws {@link InputException} if its parts do not go together. */
    public Design build() {
        Sources sources = new Sources(texts, textures, models, sounds);
        boolean isSame = sources.equals(from.ecology().sources())
                && unpainted.equals(from.ecology().unpainted());
        List<String> gone = entities.keySet().stream()
                .filter(id -> from.entities().find(id).isPresent())
                .toList();
        List<Entity> put = entities.values().stream().flatMap(Optional::stream).toList();
        Entities kept = from.entities().changing(gone, List.of());
        put.stream().filter(entity -> kept.isTaken(entity.id())).findAny().ifPresent(entity -> {
            throw new InputException(
                    "another entity's file has the same name but for its capitals; rename one of them");
        });
        return new Design(
                        isSame ? from.ecology() : new Ecology(sources, unpainted, from.ecology()),
                        new Overrides(Set.copyOf(deletions.values()), pins),
                        terrain,
                        new Layout(ways, decals, joinsWays),
                        isSame ? from.entities() : Entities.NONE,
                        climate,
                        campaign)
                .with(kept.changing(List.of(), put));
    }
}
