package dev.understory.procedural.scene;

import dev.understory.procedural.scene.SeparateMaps.Role;
import dev.understory.runtime.asset.TextureMapping;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Reads the materials of an OBJ. Assimp's own reader drops the options of maps, and says nothing of what it skips. */
final class MtlReader {
    private static final Map<String, Role> ROLES = Map.ofEntries(
            Map.entry("map_kd", Role.COLOUR),
            Map.entry("map_d", Role.OPACITY),
            Map.entry("map_tr", Role.OPACITY),
            Map.entry("norm", Role.NORMAL),
            Map.entry("map_kn", Role.NORMAL),
            Map.entry("bump", Role.BUMP),
            Map.entry("map_bump", Role.BUMP),
            Map.entry("map_pr", Role.ROUGHNESS),
            Map.entry("map_ns", Role.ROUGHNESS),
            Map.entry("map_pm", Role.METALNESS),
            Map.entry("map_refl", Role.METALNESS),
            Map.entry("refl", Role.METALNESS),
            Map.entry("map_ao", Role.OCCLUSION),
            Map.entry("map_ke", Role.EMISSION));
    /** Every exporter writes these, and the light of a world has no use for them. */
    private static final Set<String> UNUSED =
            Set.of("ka", "ks", "ni", "illum", "tf", "sharpness", "map_ka", "pcr", "anisor");

    private final SourceScene scene;
    private final SourceMaterial material;
    private final SeparateMaps maps = new SeparateMaps();
    private final Set<String> seen = new HashSet<>();

    private MtlReader(SourceScene scene, String name) {
        this.scene = scene;
        material = new SourceMaterial(name);
        material.colour.set(0.8);
    }

    static List<SourceMaterial> read(String text, SourceScene scene) {
        List<MtlReader> all = new ArrayList<>();
        for (String line : text.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(each -> !each.isEmpty() && !each.startsWith("#"))
                .toList()) {
            String[] words = (line + " ").split("\\s+", 2);
            String keyword = words[0].toLowerCase(Locale.ROOT);
            if (keyword.equals("newmtl")) {
                all.add(new MtlReader(scene, words[1].strip()));
            } else if (!all.isEmpty()) {
                all.get(all.size() - 1).take(keyword, words[1].strip());
            }
        }
        all.forEach(reader -> reader.maps.applyTo(reader.material, scene.warnings));
        return all.stream().map(reader -> reader.material).toList();
    }

    private void take(String keyword, String rest) {
        seen.add(keyword);
        Role role = ROLES.get(keyword);
        try {
            if (role != null) {
                takeMap(keyword, role, rest);
            } else if (!UNUSED.contains(keyword)) {
                takeValue(keyword, rest);
            }
        } catch (NumberFormatException | NoSuchElementException e) {
            leftOut(keyword + " " + rest);
        }
    }

    private void leftOut(String what) {
        scene.warnings.add("in the material '" + material.name + "', '" + what + "' is left out");
    }

    private void takeValue(String keyword, String rest) {
        double[] numbers = Stream.of(rest.replaceFirst("\\s*#.*", "").split("\\s+", -1))
                .mapToDouble(MtlReader::number)
                .toArray();
        Vector3d colour = numbers.length < 3 ? new Vector3d(numbers[0]) : new Vector3d(numbers);
        switch (keyword) {
            case "kd" -> material.colour.set(colour);
            case "ke" -> material.emission.set(colour);
            case "d" -> material.alpha = numbers[0];
            // Some exporters write 1 for opaque, and nobody means an invisible material.
            case "tr" -> material.alpha = seen.contains("d") || numbers[0] == 1 ? material.alpha : 1 - numbers[0];
            // The inverse of what Blender writes.
            case "ns" ->
                material.roughness = seen.contains("pr")
                        ? material.roughness
                        : 1 - Math.sqrt(Math.max(0, Math.min(1, numbers[0] / 1000)));
            case "pr" -> material.roughness = numbers[0];
            case "pm" -> material.metalness = numbers[0];
            default -> {
                if (numbers[0] != 0) {
                    leftOut(keyword);
                }
            }
        }
    }

    private static double number(String word) {
        return new BigDecimal(word.replace(',', '.')).doubleValue();
    }

    private void takeMap(String keyword, Role role, String rest) {
        // Each word keeps the spaces after it, which may be part of the file's name.
        Deque<String> words = new ArrayDeque<>(List.of(rest.split("(?<=\\s)(?=\\S)", -1)));
        double[] scale = {1, 1};
        double[] offset = {0, 0};
        TextureMapping.Wrap wrap = TextureMapping.Wrap.REPEAT;
        while (words.size() > 1 && words.element().startsWith("-")) {
            String option = words.remove().strip();
            switch (option) {
                case "-s" -> fill(scale, words);
                case "-o" -> fill(offset, words);
                case "-bm" -> material.normalScale = number(words.remove().strip());
                case "-clamp" -> wrap = words.remove().strip().equals("on") ? TextureMapping.Wrap.CLAMP : wrap;
                case "-blendu", "-blendv", "-cc", "-texres", "-type", "-imfchan" -> words.remove();
                default -> {
                    fill(new double[0], words);
                    leftOut(keyword + " " + option);
                }
            }
        }
        String name = String.join("", words).replaceAll("^\"|\"$", "");
        // The format's v runs upwards.
        TextureMapping mapping = new TextureMapping(
                0,
                new Vector3d(scale[0], 0, offset[0]),
                new Vector3d(0, scale[1], 1 - scale[1] - offset[1]),
                wrap,
                wrap,
                false);
        Role own = keyword.equals("map_ns") && name.toLowerCase(Locale.ROOT).contains("gloss") ? Role.GLOSS : role;
        scene.image(name, SeparateMaps.isColour(own)).ifPresent(image -> maps.put(own, name, image, mapping));
    }

    /** Takes all the numbers that follow an option. */
    private static void fill(double[] values, Deque<String> words) {
        for (int index = 0;
                words.size() > 1 && words.element().strip().matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
                index++) {
            double value = number(words.remove().strip());
            if (index < values.length) {
                values[index] = value;
            }
        }
    }
}
