package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.DesignBuilder;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.StoredComponent;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Changes every mention of one id in a draft, and notes who made it. Renaming keeps the draft, and removing keeps the notes. */
final class References {
    final DesignBuilder draft;

    /** Such as "the biome 'orchard'". */
    final SortedSet<String> users = new TreeSet<>();

    private final NameKind kind;
    private final String id;
    private final String newId;

    References(Design design, NameKind kind, String id, String newId) {
        draft = new DesignBuilder(design);
        this.kind = kind;
        this.id = id;
        this.newId = newId;
        draft.texts.replaceAll((file, text) ->
                noted(Names.of(file.kind()), file.id(), text, SourceReferences.replace(file, text, kind, id, newId)));
        replaceInSettings();
        draft.ways.replaceAll((own, way) -> noted("road", own, way, restyled(way)));
        draft.decals.replaceAll((own, decal) -> noted(
                "decal",
                own,
                decal,
                new PlacedDecal(
                        swap(NameKind.STYLE, decal.style()), decal.place(), decal.sizeMetres(), decal.turnDegrees())));
        design.entities().all().forEach(this::replaceIn);
        replaceInOverrides();
        replaceInCampaign();
        draft.models.replaceAll((own, model) -> model.source() instanceof ModelVariant variant
                ? noted("variant", own, model, OwnModel.of(variant.withParent(swap(NameKind.MODEL, variant.of()))))
                : model);
    }

    private String swap(NameKind of, String name) {
        return of == kind && name.equals(id) ? newId : name;
    }

    private <T> T noted(String noun, String user, T before, T after) {
        if (before.equals(after)) {
            return before;
        }
        users.add("the " + noun + (user.isEmpty() ? "" : " '" + user + "'"));
        return after;
    }

    /** A growth layer's full name, which starts with its biome's id. */
    private String layerName(String name) {
        return kind == NameKind.BIOME && name.startsWith(id + ".")
                ? newId + name.substring(id.length())
                : swap(NameKind.GROWTH_LAYER, name);
    }

    /** Where the paint of a layer belongs now. */
    LayerId paintOf(LayerId layer) {
        String name =
                switch (layer.kind()) {
                    case BIOME -> swap(NameKind.BIOME, layer.name());
                    case MATERIAL -> swap(NameKind.MATERIAL, layer.name());
                    case MASK -> swap(NameKind.MASK, layer.name());
                    case DENSITY -> layerName(layer.name());
                    case HEIGHT, GROUND -> layer.name();
                };
        return new LayerId(layer.kind(), name);
    }

    private void replaceInSettings() {
        Unpainted unpainted = new Unpainted(swap(NameKind.BIOME, draft.unpainted.biome()), draft.unpainted.byRules());
        draft.unpainted = noted("unpainted ground", "", draft.unpainted, unpainted);
        Climate climate = draft.climate;
        SortedMap<String, Environment> presets = new TreeMap<>(climate.presets());
        presets.replaceAll((name, preset) -> noted("preset", name, preset, regraded(preset)));
        Environment environment = noted("environment", "", climate.environment(), regraded(climate.environment()));
        draft.climate = new Climate(climate.wind(), environment, presets);
    }

    private Environment regraded(Environment environment) {
        String grade = swap(NameKind.GRADE, environment.grade());
        return grade.equals(environment.grade()) ? environment : EnvironmentJson.with(environment, "grade", grade);
    }

    private Way restyled(Way way) {
        return way.kind() instanceof Way.Road road
                ? way.with(new Way.Road(
                        swap(NameKind.STYLE, road.style()), road.smoothingMetres(), road.steepestPercent()))
                : way;
    }

    private void replaceIn(Entity entity) {
        Entity changed = entity.with((Entity.Kind) renamedIn(entity.kind()))
                .withAttached(entity.attached().stream().map(this::renamedIn).toList());
        if (!changed.equals(entity)) {
            draft.entities.put(entity.id(), Optional.of(noted("entity", entity.id(), entity, changed)));
        }
    }

    private Component renamedIn(Component component) {
        if (component instanceof StoredComponent stored
                && kind == NameKind.SOUND
                && stored.name().equals("sound")) {
            ObjectNode fields = ComponentType.jsonOf(stored);
            return fields.path("sound").asText().equals(id)
                    ? new StoredComponent(stored.name(), Values.text(fields.put("sound", newId)))
                    : stored;
        }
        if (component instanceof Entity.Prop prop) {
            return new Entity.Prop(swap(NameKind.MODEL, prop.asset()), prop.clears(), prop.levels());
        }
        if (component instanceof Entity.Npc npc) {
            return new Entity.Npc(
                    npc.habit(),
                    npc.route(),
                    npc.sightMetres(),
                    npc.isHostile(),
                    swap(NameKind.CHARACTER, npc.character()));
        }
        return component instanceof Entity.Source source
                ? new Entity.Source(swap(NameKind.EMITTER, source.emitter()), source.perSecond(), source.radiusMetres())
                : component;
    }

    /** These only remember which layer a plant came from, so they are no users of that. */
    private void replaceInOverrides() {
        draft.deletions.replaceAll(
                (path, deletion) -> new Overrides.Deletion(layerName(deletion.layer()), deletion.place()));
        draft.pins.replaceAll((own, pin) -> new Overrides.Pin(
                pin.place(),
                pin.traits(),
                pin.layer() == null ? null : layerName(pin.layer()),
                pin.model() == null
                        ? null
                        : noted("pinned plant", own, pin.model(), swap(NameKind.MODEL, pin.model()))));
    }

    private Mission withSounds(Mission mission) {
        SortedMap<String, Mission.Node> tasks = new TreeMap<>(mission.tasks());
        tasks.replaceAll((own, node) -> new Mission.Node(withSounds(node.task()), node.next(), node.x(), node.y()));
        return new Mission(mission.id(), mission.title(), mission.wake(), mission.start(), tasks);
    }

    private Task withSounds(Task task) {
        if (task instanceof Errand.Talk talk) {
            List<String> voices = talk.voices().stream()
                    .map(voice -> swap(NameKind.SOUND, voice))
                    .toList();
            return new Errand.Talk(
                    talk.objective(),
                    talk.npc(),
                    talk.speaker(),
                    talk.lines(),
                    talk.choices(),
                    talk.variable(),
                    voices);
        }
        return task instanceof Effect.PlaySound play
                ? new Effect.PlaySound(swap(NameKind.SOUND, play.sound()), play.at(), play.volume())
                : task;
    }

    private void replaceInCampaign() {
        SortedMap<String, Mission> missions = new TreeMap<>(draft.campaign.missions());
        missions.replaceAll((own, mission) -> {
            Mission.Wake wake = mission.wake();
            List<String> after = wake.after().stream()
                    .map(other -> swap(NameKind.MISSION, other))
                    .toList();
            return noted(
                    "mission",
                    own,
                    mission,
                    withSounds(mission).with(new Mission.Wake(wake.at(), wake.withinMetres(), after)));
        });
        SortedMap<String, Recording> tests = new TreeMap<>(draft.campaign.tests());
        tests.replaceAll((own, test) -> noted(
                "recording",
                own,
                test,
                test.renaming(mission -> swap(NameKind.MISSION, mission), (mission, task) -> task)));
        PlaySetup setup = draft.campaign.setup();
        PlaySetup recast = new PlaySetup(
                swap(NameKind.CHARACTER, setup.player()), swap(NameKind.CHARACTER, setup.horse()), setup.hasWildlife());
        draft.campaign = new Campaign(missions, tests, noted("player", "", setup, recast));
    }
}
