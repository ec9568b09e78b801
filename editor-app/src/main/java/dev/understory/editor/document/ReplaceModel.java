package dev.understory.editor.document;

import dev.understory.editor.document.files.DesignBuilder;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import java.util.List;
import java.util.SortedSet;

/** Has every prop, growth layer and pinned plant that uses one model use another. The first stays in the world, with its variants. */
@Internal
public record ReplaceModel(String id, String with) implements DesignCommand {
    @Override
    public String label() {
        return "Replace " + id + " with " + with;
    }

    @Override
    public Design applyTo(LiveWorld live) {
        Design design = live.design();
        Catalog catalog = design.ecology().catalog();
        for (String each : List.of(id, with)) {
            if (!catalog.assetIds().contains(each)) {
                throw Names.unknown("model", each, catalog.assetIds());
            }
        }
        DesignBuilder draft = new References(design, NameKind.MODEL, id, with).draft;
        draft.models.putAll(design.ecology().sources().models());
        // A built-in biome names its species too, and takes a file of its own once it differs.
        design.ecology().sources().all().forEach((file, text) -> {
            String changed = SourceReferences.replace(file, text, NameKind.MODEL, id, with);
            if (!changed.equals(text)) {
                draft.texts.put(file, changed);
            }
        });
        draft.pins.putAll(design.overrides().pins());
        draft.pins.replaceAll((own, pin) ->
                catalog.ofModel(pin.traitsIn(catalog).model()).id().equals(id)
                        ? repinned(pin, catalog.species(with))
                        : pin);
        return draft.build();
    }

    private static Overrides.Pin repinned(Overrides.Pin pin, Species species) {
        boolean isImported = species.origin() == Species.Origin.IMPORTED;
        return new Overrides.Pin(
                pin.place(),
                pin.traits().withModel(isImported ? 0 : species.firstModel()),
                pin.layer(),
                isImported ? species.id() : null);
    }

    /** Such as "the biome 'orchard'". */
    public static List<String> usersOf(Design design, String id) {
        Catalog catalog = design.ecology().catalog();
        if (!catalog.assetIds().contains(id)) {
            throw Names.unknown("model", id, catalog.assetIds());
        }
        SortedSet<String> users = new References(design, NameKind.MODEL, id, id + "_other").users;
        design.ecology().layers().stream()
                .filter(layer -> layer.choices().stream()
                        .anyMatch(choice -> choice.species().id().equals(id)))
                .forEach(layer -> users.add("the biome '" + layer.biome() + "'"));
        design.overrides().pins().forEach((own, pin) -> {
            if (catalog.ofModel(pin.traitsIn(catalog).model()).id().equals(id)) {
                users.add("the pinned plant '" + own + "'");
            }
        });
        return List.copyOf(users);
    }
}
