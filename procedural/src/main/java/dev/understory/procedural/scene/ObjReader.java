package dev.understory.procedural.scene;

import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.TextFiles;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lwjgl.assimp.Assimp;

/** Reads a Wavefront OBJ. */
public final class ObjReader {
    private static final Pattern LIBRARY = Pattern.compile("(?m)^[ \\t]*mtllib[ \\t]+(.*)$");

    private ObjReader() {}

    public static SourceScene read(SourceFolder folder, String file) {
        SourceScene scene = new SourceScene(folder, file, false);
        String text = decode(folder.get(file).bytes());
        Map<String, SourceMaterial> materials = new HashMap<>();
        List<String> libraries = LIBRARY.matcher(text)
                .results()
                .map(found -> found.group(1).strip().replace("\"", ""))
                .distinct()
                .toList();
        libraries.stream()
                .flatMap(names -> librariesOf(scene, file, names))
                .forEach(library -> MtlReader.read(decode(library.bytes()), scene)
                        .forEach(material -> materials.put(material.name, material)));
        boolean hasLibrary = !materials.isEmpty();
        // Assimp would look for the libraries in the working folder.
        try (AssimpScene found =
                new AssimpScene(LIBRARY.matcher(text).replaceAll("").getBytes(StandardCharsets.UTF_8), "obj")) {
            found.addParts(
                    scene,
                    material -> materials.computeIfAbsent(AssimpScene.nameOf(material), name -> {
                        if ((hasLibrary || libraries.isEmpty()) && !name.equals(Assimp.AI_DEFAULT_MATERIAL_NAME)) {
                            scene.warnings.add("the material '" + name + "' is in no MTL file, so it is grey");
                        }
                        SourceMaterial grey = new SourceMaterial(name);
                        grey.colour.set(0.6);
                        return grey;
                    }));
        }
        return scene;
    }

    /** A line may name several, or one with spaces in its name. A renamed pair of files still names the old one. */
    private static Stream<SourceFile> librariesOf(SourceScene scene, String file, String names) {
        List<SourceFile> found = scene.find(names)
                .map(List::of)
                .orElseGet(() -> Stream.of(names.split("(?i)(?<=\\.mtl)\\s+", -1))
                        .flatMap(name -> scene.find(name).stream())
                        .toList());
        if (!found.isEmpty()) {
            return found.stream();
        }
        Optional<SourceFile> namesake = scene.find(file.replaceFirst(".*/", "").replaceFirst("\\.\\w+$", ".mtl"));
        scene.warnings.add("its materials' file '" + names + "' is missing or empty, so "
                + (namesake.isPresent() ? "the one with the model's name stands in" : "it is grey"));
        return namesake.stream();
    }

    /** Programs on Windows write names in its Western code page. */
    private static String decode(byte[] bytes) {
        String text = TextFiles.decode(bytes);
        return text.indexOf('\uFFFD') < 0
                ? text
                : new String(bytes, Charset.forName("windows-1252")).replace("\r\n", "\n");
    }
}
