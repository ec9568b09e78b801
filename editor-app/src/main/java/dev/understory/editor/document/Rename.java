package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.DesignBuilder;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives anything another id. All that names it follows, paint included, and its plants stay in their places. */
public record Rename(NameKind kind, String id, String newId) implements Command {
    @Override
    public String label() {
        return "Rename " + id;
    }

    @Override
    public void apply(Transaction transaction) {
        LiveWorld live = transaction.live();
        List<LayerId> painted = live.world().layers().ids();
        if (kind == NameKind.OBJECT) {
            ofObject(live.design(), painted).apply(transaction);
            return;
        }
        String target = requireFree(live.design(), kind.idsIn(live.design(), painted));
        if (target.equals(id)) {
            transaction.discard();
            return;
        }
        References references = new References(live.design(), kind, id, target);
        renameItself(references.draft, live.design());
        transaction.setDesign(references.draft.build());
        painted.stream()
                .filter(layer -> !references.paintOf(layer).equals(layer))
                .forEach(layer -> movePaint(transaction, layer, references.paintOf(layer)));
    }

    /** If no object has the id, and just one other thing has, that one is meant. */
    private Command ofObject(Design design, List<LayerId> painted) {
        List<NameKind> holders = Stream.of(NameKind.values())
                .filter(each -> each.idsIn(design, painted).contains(id))
                .toList();
        if (holders.isEmpty() || holders.contains(NameKind.OBJECT)) {
            return new LayoutEdits.Rename(id, newId);
        }
        if (holders.size() > 1) {
            throw new InputException("several things have the id '" + id + "'; give its 'kind': "
                    + holders.stream().map(Names::of).collect(Collectors.joining(" or ")));
        }
        return new Rename(holders.get(0), id, newId);
    }

    /** A growth layer stays in its biome, so its new id may leave that out. */
    private String requireFree(Design design, List<String> ids) {
        if (!ids.contains(id)) {
            throw Names.unknown(kind.noun(), id, ids);
        }
        if (!kind.canRename(design, id)) {
            throw new InputException(
                    "the " + kind.noun() + " '" + id + "' is built in and keeps its id; make a copy instead");
        }
        String target = biomePrefix() + Names.require(kind.noun(), ownPart());
        if (ids.contains(target) && !target.equals(id)) {
            throw new InputException("there is a " + kind.noun() + " '" + target + "' already");
        }
        return target;
    }

    private String biomePrefix() {
        return id.substring(0, id.indexOf('.') + 1);
    }

    private String ownPart() {
        return newId.startsWith(biomePrefix()) ? newId.substring(biomePrefix().length()) : newId;
    }

    private void renameItself(DesignBuilder draft, Design design) {
        kind.source().ifPresent(file -> move(draft.texts, new SourceName(file, id), new SourceName(file, newId)));
        switch (kind) {
            case BIOME ->
                edit(draft, SourceName.biome(newId), design, json -> SourceReferences.keepFirstId(json, id, newId));
            case GROWTH_LAYER ->
                edit(draft, SourceName.biome(id.substring(0, id.indexOf('.'))), design, this::renameLayer);
            case MATERIAL -> renameTexture(draft, design);
            case MODEL -> move(draft.models, id, newId);
            case SOUND -> move(draft.sounds, id, newId);
            case PRESET ->
                draft.climate = draft.climate
                        .withPreset(newId, draft.climate.preset(id))
                        .withPreset(id, null);
            case MISSION -> {
                Mission old = draft.campaign.mission(id);
                draft.campaign = draft.campaign
                        .without(id)
                        .with(new Mission(newId, old.title(), old.wake(), old.start(), old.tasks()));
            }
            case RECORDING ->
                draft.campaign =
                        draft.campaign.withTest(newId, draft.campaign.test(id)).withTest(id, null);
            case OBJECT, MASK, RULE, STYLE, EMITTER, GRADE, CHARACTER -> {
                // They have no more than their file, or their paint.
            }
        }
    }

    private void renameLayer(ObjectNode biome) {
        String old = id.substring(biomePrefix().length());
        for (ObjectNode layer : SourceReferences.objectsAt(biome, "layers/*")) {
            if (layer.path("id").asText().equals(old)) {
                SourceReferences.keepFirstId(layer.put("id", ownPart()), old, ownPart());
            }
        }
    }

    /** A texture that came with its material goes with it. */
    private void renameTexture(DesignBuilder draft, Design design) {
        if (draft.textures.containsKey(id)
                && !Material.textureNames(draft.textures).contains(newId)) {
            move(draft.textures, id, newId);
            List.copyOf(draft.texts.keySet()).stream()
                    .filter(file -> file.kind() == SourceName.Kind.MATERIAL)
                    .forEach(file -> edit(draft, file, design, json -> {
                        if (json.path("texture").asText().equals(id)) {
                            json.put("texture", newId);
                        }
                    }));
        }
    }

    private static void edit(DesignBuilder draft, SourceName file, Design design, Consumer<ObjectNode> change) {
        String text = Objects.requireNonNullElseGet(
                draft.texts.get(file), () -> design.ecology().sources().text(file));
        ObjectNode json = Json.parse(text);
        change.accept(json);
        if (!json.equals(Json.parse(text))) {
            draft.texts.put(file, Json.pretty(json));
        }
    }

    private static <K, V> void move(Map<K, V> map, K from, K to) {
        map.put(to, Objects.requireNonNull(map.remove(from)));
    }

    /** Paint that a removed namesake has left behind is cleared. */
    private static void movePaint(Transaction transaction, LayerId from, LayerId to) {
        Layers layers = transaction.live().world().layers();
        for (BlockKey key : Stream.concat(layers.get(from).keys().stream(), layers.get(to).keys().stream())
                .distinct()
                .toList()) {
            WorldRect area = key.bounds(transaction.live().shape());
            transaction.write(to, Map.of(key, layers.get(from).block(key)), area);
            transaction.write(from, Map.of(key, new float[BlockKey.SAMPLES]), area);
        }
    }
}
