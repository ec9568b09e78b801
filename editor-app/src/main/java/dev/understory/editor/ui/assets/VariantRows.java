package dev.understory.editor.ui.assets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.MaterialOverride;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.image.ImageDecoder;
import dev.understory.procedural.image.Srgb;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.joml.Vector3dc;

/** The inspector's rows for a variant: for each material, what it shows now, and a button that has it inherit again. */
final class VariantRows extends VBox {
    private final String id;
    private final AssetImports imports;

    VariantRows(
            String id,
            ModelVariant variant,
            CookedModel cooked,
            CookedModel parent,
            AssetImports imports,
            Dialogs dialogs) {
        super(4);
        this.id = id;
        this.imports = imports;
        getChildren().add(Widgets.fact("Variant of", variant.of()));
        for (PbrMaterial material : cooked.materials()) {
            String name = material.name();
            Optional<MaterialOverride> override =
                    Optional.ofNullable(variant.materials().get(name));
            Button inherit = Widgets.iconButton(
                    "mdi2r-restore",
                    "Inherit all of this material again",
                    () -> send(Json.object().putNull(name)));
            inherit.setDisable(override.isEmpty());
            Button texture = new Button(override.map(MaterialOverride::texture).orElse("Inherited"));
            texture.setMnemonicParsing(false);
            texture.setMinWidth(0);
            texture.setOnAction(event -> dialogs.chooseFile("Images", ImageDecoder.EXTENSIONS.toArray(String[]::new))
                    .ifPresent(file -> set(name, "texture", file::toString)));
            getChildren()
                    .addAll(
                            Widgets.heading(name, inherit),
                            Widgets.field("Colour", picker(name, "colour", material.colour())),
                            Widgets.field("Texture", texture),
                            number(name, "roughness", material.roughness()),
                            number(name, "metalness", material.metalness()),
                            Widgets.field("Emission", picker(name, "emission", material.emission())));
        }
        variant.unknownIn(parent)
                .forEach(name ->
                        getChildren().add(Widgets.note("It overrides '" + name + "', which its model no longer has.")));
    }

    private void send(ObjectNode materials) {
        imports.change(() -> Operations.line("variant").put("id", id).set("materials", materials));
    }

    private void set(String material, String field, Supplier<Object> value) {
        imports.change(() -> {
            ObjectNode line = Operations.line("variant").put("id", id);
            line.putObject("materials").putObject(material).set(field, Json.tree(value.get()));
            return line;
        });
    }

    private HBox number(String material, String field, double value) {
        return Widgets.field(
                Names.title(field),
                ModelForm.typed(
                        "variant-" + field,
                        String.format(Locale.ROOT, "%.2f", value),
                        text -> set(material, field, () -> Widgets.parseNumber("the " + field, text))));
    }

    private ColorPicker picker(String material, String field, Vector3dc linear) {
        ColorPicker picker =
                new ColorPicker(Color.rgb(Srgb.encode(linear.x()), Srgb.encode(linear.y()), Srgb.encode(linear.z())));
        picker.setId("variant-" + field);
        picker.setOnAction(event -> {
            String hex = "#" + picker.getValue().toString().substring(2, 8);
            set(material, field, () -> hex);
        });
        return picker;
    }
}
