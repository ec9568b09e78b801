package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.PutModels;
import dev.understory.editor.document.ReplaceModel;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.procedural.cook.ModelVariant;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations on imported models, their variants, and whole folders of art. */
sealed interface AssetOperations extends Operation {
    /** {@code levels} are the triangles of each level of detail, and {@code bounds} its box's two corners. */
    record AddedModel(
            String id,
            int triangles,
            double scale,
            List<Double> size,
            List<List<Double>> bounds,
            int textureSize,
            int joints,
            List<String> clips,
            List<Integer> levels,
            List<String> materials,
            List<String> warnings) {
        static AddedModel of(String id, CookedModel model, List<String> warnings) {
            ModelSummary summary = model.summary();
            return new AddedModel(
                    id,
                    summary.triangles(),
                    summary.scale(),
                    Operations.numbers(summary.box().size()),
                    List.of(
                            Operations.numbers(summary.box().least()),
                            Operations.numbers(summary.box().most())),
                    summary.textures().stream()
                            .mapToInt(ModelSummary.Texture::sourceSide)
                            .max()
                            .orElse(0),
                    summary.joints(),
                    summary.clips(),
                    summary.levels().stream().map(ModelDetail.Level::triangles).toList(),
                    model.materials().stream().map(PbrMaterial::name).toList(),
                    warnings);
        }
    }

    record Users(List<String> users) {}

    private static Optional<ModelSource> sourceOf(Design design, String id) {
        return Optional.ofNullable(design.ecology().sources().models().get(id)).map(OwnModel::source);
    }

    private static String folderOf(@Nullable String typed, Optional<ModelSource> old) {
        return typed == null
                ? old.map(ModelSource::folder).orElse("")
                : Stream.of(typed.split("[/\\\\]", -1))
                        .map(String::strip)
                        .filter(step -> !step.isEmpty())
                        .collect(Collectors.joining("/"));
    }

    @About("Adds a model, which can then be placed and grown. With no file it changes the settings of one.")
    @Replies(
            "`id`, `triangles`, `scale`, `size`, `bounds`, `textureSize`, `joints`, `clips`, `levels`, `materials`, `warnings`")
    record Model(
            @Nullable Path file,
            @Nullable String id,

            @MayBeNull
            @About("Metres in each of its units; by default the file's, or a guess.")
            @Limits(least = 1e-6, most = 1e6)
            @Nullable
            Double scale,

            ImportSettings.@Nullable UpAxis up,
            ImportSettings.@Nullable Pivot pivot,
            ImportSettings.@Nullable Collision collision,
            ImportSettings.@Nullable Foliage foliage,

            @About("Where the asset browser lists it.") @Nullable
            String folder,

            @About("Removes it instead.") boolean remove)
            implements AssetOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            String own =
                    file == null || remove ? Operations.required(id, remove ? "id" : "file") : AddModel.idFor(file, id);
            if (remove) {
                return context -> Operations.remove(context, NameKind.MODEL, own, new AddModel.Remove(own));
            }
            Optional<ModelSource> old = sourceOf(world.design(), own);
            ModelSource source =
                    file == null ? changed(old.orElseThrow(() -> noSource(world.design(), own))) : read(file, old);
            return context -> {
                context.document()
                        .execute(new PutModels(
                                (file == null ? "Change model " : "Add model ") + own, Map.of(own, source)));
                CookedModel cooked = context.document()
                        .live()
                        .ecology()
                        .catalog()
                        .cooked(own)
                        .orElseThrow();
                return AddedModel.of(own, cooked, cooked.summary().warnings());
            };
        }

        private static InputException noSource(Design design, String id) {
            Set<String> all = design.ecology().sources().models().keySet();
            return all.contains(id)
                    ? new InputException(
                            "an earlier version stored '" + id + "' without its source; import its file again")
                    : Names.unknown("imported model", id, all);
        }

        /** A new file keeps the old one's settings, but for its scale. */
        private ModelSource read(Path source, Optional<ModelSource> old) {
            ImportSettings before =
                    old.orElse(null) instanceof ImportedModel model ? model.settings() : ImportSettings.usual("");
            ImportSettings settings =
                    new ImportSettings("", null, before.up(), before.pivot(), before.collision(), before.foliage());
            return ModelReader.read(source, settings.changed(Operations.fieldsOf(this)), folderOf(folder, old));
        }

        private ModelSource changed(ModelSource old) {
            String place = folderOf(folder, Optional.of(old));
            if (old instanceof ImportedModel model) {
                return ImportedModel.of(model.settings().changed(Operations.fieldsOf(this)), model.files(), place);
            }
            if (Stream.of(scale, up, pivot, collision, foliage).anyMatch(Objects::nonNull)) {
                throw new InputException("a variant has the import settings of the model that it is made from");
            }
            return old.inFolder(place);
        }
    }

    @About(
            "Makes or changes a variant of an imported model: the same mesh with other materials. Props and biomes name it as any model.")
    @Replies("As `model`")
    record Variant(
            String id,

            @About("The model or variant that it inherits from. A new one needs it.") @Nullable
            String of,

            @About(
                    "By a material's name, or * for all: any of colour, texture, roughness, metalness and emission. Null inherits again.")
            @Nullable
            JsonNode materials,

            @Nullable String folder)
            implements AssetOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            AddModel.requireId(id);
            Optional<ModelSource> old = sourceOf(world.design(), id);
            if (world.design().ecology().sources().models().containsKey(id)
                    && !(old.orElse(null) instanceof ModelVariant)) {
                throw new InputException("there is a model '" + id + "' already");
            }
            Optional<ModelVariant> before = old.map(ModelVariant.class::cast);
            String parentId = of != null
                    ? of
                    : Operations.required(before.map(ModelVariant::of).orElse(null), "of");
            CookedModel parent = world.design()
                    .ecology()
                    .catalog()
                    .cooked(parentId)
                    .orElseThrow(() -> Model.noSource(world.design(), parentId));
            ModelVariant variant = VariantChanges.apply(
                    before,
                    parentId,
                    parent,
                    Objects.requireNonNullElseGet(materials, Json::object),
                    folderOf(folder, old.or(() -> sourceOf(world.design(), parentId))));
            variant.cooked(ignored -> parent).textures().forEach(texture -> texture.read(Manifest.TAIL_SIDE));
            return context -> {
                context.document()
                        .execute(new PutModels(
                                (old.isEmpty() ? "Add variant " : "Change variant ") + id, Map.of(id, variant)));
                return AddedModel.of(
                        id,
                        context.document().live().ecology().catalog().cooked(id).orElseThrow(),
                        List.of());
            };
        }
    }

    @Named("import")
    @About(
            "Adds every model, ground texture, colour grade and sound in a folder or a zip, as one step. One that cannot be read becomes a warning.")
    @Replies(
            "`models`, `textures`, `grades` and `sounds`, their ids; `id`, if there is just one; `textureSize`; `warnings`")
    record ImportAll(
            Path file,
            @About("If it holds just one.") @Nullable String id) implements AssetOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            return FolderImport.read(file, id, world);
        }
    }

    @About("Lists what uses a model.")
    @Replies("`users`")
    record Uses(String id) implements AssetOperations {
        @Override
        public Record run(OperationContext context) {
            return new Users(ReplaceModel.usersOf(context.document().live().design(), id));
        }
    }

    @About("Has all the props, growth layers and pinned plants of one model use another.")
    record Replace(String id, String with) implements AssetOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new ReplaceModel(id, with));
        }
    }
}
