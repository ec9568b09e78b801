package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.MaterialOverride;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.kind.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Applies the field "materials" of the operation "variant". */
final class VariantChanges {
    private VariantChanges() {}

    static ModelVariant apply(
            Optional<ModelVariant> old, String parentId, CookedModel parent, JsonNode changes, String folder) {
        if (!changes.isObject() || !changes.valueStream().allMatch(each -> each.isObject() || each.isNull())) {
            throw Values.mismatch(changes, "'materials'", "an object with an object for each material");
        }
        ObjectNode json = old.map(ModelVariant::json).orElseGet(Json::object);
        ObjectNode byName = json.withObjectProperty("materials");
        SortedMap<String, SourceFile> files =
                new TreeMap<>(old.map(ModelVariant::files).orElseGet(TreeMap::new));
        List<String> names = Stream.concat(
                        Stream.of(MaterialOverride.ALL),
                        parent.materials().stream().map(PbrMaterial::name))
                .toList();
        changes.propertyStream().forEach(change -> {
            if (change.getValue() instanceof ObjectNode fields) {
                if (!names.contains(change.getKey())) {
                    throw Names.unknown("material", change.getKey(), names);
                }
                ObjectNode own = byName.withObjectProperty(change.getKey()).setAll(fields);
                if (fields.hasNonNull("texture")) {
                    own.put("texture", take(Path.of(fields.get("texture").asText()), files));
                }
                own.removeNulls();
            } else {
                byName.remove(change.getKey());
            }
        });
        SortedMap<String, MaterialOverride> overrides = MaterialOverride.readAll(new Fields(json));
        files.keySet()
                .retainAll(overrides.values().stream()
                        .map(MaterialOverride::texture)
                        .toList());
        return new ModelVariant(parentId, overrides, files, folder);
    }

    /** Returns its name in the variant's folder. */
    private static String take(Path image, Map<String, SourceFile> files) {
        SourceFile file = SourceFile.at(image).keep();
        String plain = String.valueOf(image.getFileName()).replaceAll("^\\.|[\\\\:\\p{Cntrl}]", "_");
        String name =
                files.getOrDefault(plain, file).equals(file) ? plain : Long.toHexString(file.hash()) + "_" + plain;
        files.put(name, file);
        return name;
    }
}
