package dev.understory.editor.operations;

import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.AddSound;
import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.document.PutModels;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ImportedModel;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.procedural.library.OwnModel;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.source.ZipFolder;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.texture.ImportedTexture;
import dev.understory.procedural.texture.TextureSet;
import dev.understory.runtime.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the art of a folder or a zip, read and ready to be added. An image that a model uses is no ground texture. */
final class FolderImport implements Operation {
    record Added(
            @Nullable String id,
            List<String> models,
            List<String> textures,
            List<String> grades,
            List<String> sounds,
            int textureSize,
            List<String> files,
            List<String> warnings) {}

    private final Path root;
    private final String name;
    private final Preparation world;
    private final SortedMap<String, ImportedModel> models = new TreeMap<>();
    private final SortedMap<String, AddTexture> textures = new TreeMap<>();
    private final SortedMap<String, AddLut> grades = new TreeMap<>();
    private final SortedMap<String, AddSound> sounds = new TreeMap<>();
    private final Set<Path> taken = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private FolderImport(Path root, String name, Preparation world) {
        this.root = root;
        this.name = name;
        this.world = world;
    }

    static boolean accepts(Path file) {
        return Files.isDirectory(file)
                || SourceFolder.extensionOf(file.toString()).equals("zip");
    }

    static FolderImport read(Path file, @Nullable String id, Preparation world) {
        if (!Files.exists(file)) {
            throw new InputException(file, "no such file or folder");
        }
        String name = Folders.stem(file.toAbsolutePath().normalize());
        if (Files.isDirectory(file)) {
            return new FolderImport(file.toAbsolutePath(), name, world).readAll(file, id);
        }
        try (ZipFolder zip = ZipFolder.unpack(file)) {
            return new FolderImport(zip.path(), name, world).readAll(file, id);
        }
    }

    private FolderImport readAll(Path given, @Nullable String id) {
        List<String> paths = SourceFolder.list(root);
        List<String> ordered = Stream.of(
                        modelsAmong(paths),
                        paths.stream()
                                .filter(path -> TextureSet.isImage(root.resolve(path)))
                                .toList(),
                        paths.stream()
                                .filter(path -> AddLut.looksLikeOne(root.resolve(path))
                                        || AddSound.looksLikeOne(root.resolve(path)))
                                .toList())
                .flatMap(List::stream)
                .toList();
        for (int index = 0; index < ordered.size(); index++) {
            world.progress().reached((double) index / ordered.size());
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            try {
                readOne(ordered.get(index));
            } catch (InputException e) {
                warnings.add(ordered.get(index) + " is left out: "
                        + String.valueOf(e.getMessage()).replace(root.resolve(ordered.get(index)) + ": ", ""));
            }
        }
        if (count() == 0) {
            throw new InputException(
                    given,
                    "it holds no model, ground texture, colour grade or sound that can be read"
                            + warnings.stream()
                                    .limit(3)
                                    .map(warning -> "; " + warning)
                                    .collect(Collectors.joining()));
        }
        if (id != null) {
            rename(given, id);
        }
        return this;
    }

    /** Packs offer each model in several formats, of which glTF says most. */
    private List<String> modelsAmong(List<String> paths) {
        List<String> all = paths.stream()
                .filter(path -> ModelReader.looksLikeOne(root.resolve(path)))
                .toList();
        List<String> order = List.of("glb", "gltf", "fbx", "obj");
        Function<String, String> stem = path -> Folders.stem(root.resolve(path)).toLowerCase(Locale.ROOT);
        Map<String, Integer> best = all.stream()
                .collect(Collectors.toMap(stem, path -> order.indexOf(SourceFolder.extensionOf(path)), Math::min));
        Map<Boolean, List<String>> chosen = all.stream()
                .collect(Collectors.partitioningBy(path ->
                        best.getOrDefault(stem.apply(path), 0) == order.indexOf(SourceFolder.extensionOf(path))));
        int others = chosen.getOrDefault(false, List.of()).size();
        if (others > 0) {
            warnings.add(others + (others == 1 ? " model is" : " models are")
                    + " left out for a namesake in a fuller format");
        }
        return chosen.getOrDefault(true, List.of());
    }

    private void readOne(String path) {
        Path file = root.resolve(path);
        if (ModelReader.looksLikeOne(file)) {
            String id = MissionEdits.freshId(models.keySet(), AddModel.idFor(file, null));
            ModelSource old = Optional.ofNullable(
                            world.design().ecology().sources().models().get(id))
                    .map(OwnModel::source)
                    .orElse(null);
            ImportSettings settings =
                    (old instanceof ImportedModel model ? model.settings() : ImportSettings.usual("")).withFile(path);
            ImportedModel model = ImportedModel.read(
                    root, settings, old != null ? old.folder() : (name + "/" + path).replaceFirst("/[^/]*$", ""));
            model.files().keySet().forEach(own -> taken.add(root.resolve(own)));
            model.cooked().summary().warnings().forEach(warning -> warnings.add(path + ": " + warning));
            models.put(id, model);
        } else if (AddLut.looksLikeOne(file)) {
            AddLut grade = AddLut.read(file, null);
            grades.put(grade.lut().id(), grade);
        } else if (AddSound.looksLikeOne(file)) {
            AddSound sound = AddSound.read(file, null);
            String id = MissionEdits.freshId(sounds.keySet(), sound.id());
            sounds.put(id, sound.named(id));
        } else if (!taken.contains(file)) {
            readTexture(path, file);
        }
    }

    private void readTexture(String path, Path file) {
        TextureSet set = TextureSet.around(file);
        List<Path> own = Stream.concat(set.fileNames().stream(), set.unused().stream())
                .map(file::resolveSibling)
                .toList();
        // Beside models, a lone image is a preview or a spare skin.
        if (own.stream().anyMatch(taken::contains)
                || (!models.isEmpty() && set.fileNames().size() == 1)) {
            if (textures.values().stream()
                    .noneMatch(texture -> texture.files().stream().anyMatch(set.fileNames()::contains))) {
                warnings.add(path + " is left out, since no model names it");
            }
            return;
        }
        taken.addAll(own);
        AddTexture read = AddTexture.read(file, null);
        String id = MissionEdits.freshId(textures.keySet(), read.id());
        ImportedTexture.of(read.texture())
                .orElseThrow()
                .warnings()
                .forEach(warning -> warnings.add(id + ": " + warning));
        textures.put(id, new AddTexture(id, read.texture(), read.files()));
    }

    private int count() {
        return models.size() + textures.size() + grades.size() + sounds.size();
    }

    private void rename(Path given, String id) {
        if (count() > 1 || !grades.isEmpty()) {
            throw new InputException(given, "an id can be given only if it holds just one model, texture or sound");
        }
        if (!sounds.isEmpty()) {
            AddSound only = sounds.remove(sounds.firstKey());
            sounds.put(id, only.named(id));
        } else if (models.isEmpty()) {
            AddTexture only = textures.remove(textures.firstKey());
            textures.put(id, new AddTexture(Names.require("texture", id), only.texture(), only.files()));
        } else {
            models.put(AddModel.idFor(given, id), models.remove(models.firstKey()));
        }
    }

    @Override
    public Record run(OperationContext context) {
        Document document = context.document();
        document.asOneStep("Add " + name, null, () -> {
            document.execute(new PutModels("", Map.copyOf(models)));
            Stream.concat(textures.values().stream(), grades.values().stream()).forEach(document::execute);
            sounds.values().forEach(document::execute);
            return this;
        });
        IntStream sides = IntStream.concat(
                models.values().stream()
                        .flatMap(model -> model.cooked().summary().textures().stream())
                        .mapToInt(ModelSummary.Texture::sourceSide),
                textures.values().stream()
                        .flatMap(texture -> ImportedTexture.of(texture.texture()).stream())
                        .mapToInt(ImportedTexture::sourceSide));
        String only = count() > 1
                ? null
                : Stream.of(models.keySet(), textures.keySet(), grades.keySet(), sounds.keySet())
                        .flatMap(Set::stream)
                        .findFirst()
                        .orElseThrow();
        return new Added(
                only,
                List.copyOf(models.keySet()),
                List.copyOf(textures.keySet()),
                List.copyOf(grades.keySet()),
                List.copyOf(sounds.keySet()),
                sides.max().orElse(0),
                textures.values().stream()
                        .flatMap(texture -> texture.files().stream())
                        .toList(),
                List.copyOf(warnings));
    }
}
