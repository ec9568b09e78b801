package dev.understory.procedural.model;

import dev.understory.procedural.library.OwnModel;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.io.InputException;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.Assimp;

/** Turns a model's materials into textures: one of colour, and one more where it has a map of normals or of roughness. */
final class Materials {
    private static final int LARGEST_SIDE = 512;
    private static final int MOST_TEXTURES = 64;

    /** Of the G-buffer; see shaders/common/gbuffer.glsl. */
    private static final double ROUGHEST = 0.85;

    private record Made(int texture, boolean isCutOut, double smoothness, boolean hasSurfaceMap) {}

    private final Pictures pictures;
    private final boolean isGltf;
    private final Set<String> warnings;
    private final List<Image> textures = new ArrayList<>();
    private final Map<AIMaterial, Made> made = new HashMap<>();

    Materials(Pictures pictures, boolean isGltf, Set<String> warnings) {
        this.pictures = pictures;
        this.isGltf = isGltf;
        this.warnings = warnings;
    }

    List<Image> textures() {
        return List.copyOf(textures);
    }

    boolean isCutOut(AIMaterial material) {
        return made.computeIfAbsent(material, this::make).isCutOut;
    }

    MeshWriter.Finish finishOf(AIMaterial material, boolean isPlant) {
        Made own = made.computeIfAbsent(material, this::make);
        boolean isLeaf = isPlant && own.isCutOut;
        Set<MeshWriter.Trait> traits = new HashSet<>();
        // Only glTF says which sides show.
        traits.add(isGltf && !isTwoSided(material) ? MeshWriter.Trait.ONE_SIDED : MeshWriter.Trait.TWO_SIDED);
        if (own.hasSurfaceMap) {
            traits.add(MeshWriter.Trait.MAPPED);
        }
        if (isGltf && number(material, Assimp.AI_MATKEY_METALLIC_FACTOR, 0) > 0.5) {
            traits.add(MeshWriter.Trait.METAL);
        }
        return new MeshWriter.Finish(own.texture, false, isLeaf, false, own.smoothness, isLeaf ? Set.of() : traits);
    }

    private Made make(AIMaterial material) {
        Optional<BufferedImage> picture =
                pictures.of(material, Assimp.aiTextureType_BASE_COLOR, Assimp.aiTextureType_DIFFUSE);
        Vector4d factor = colourOf(material);
        String mode = isGltf ? text(material, Assimp.AI_MATKEY_GLTF_ALPHAMODE) : "MASK";
        double cutOff = mode.equals("MASK") ? number(material, Assimp.AI_MATKEY_GLTF_ALPHACUTOFF, 0.5) : 0.5;
        if (mode.equals("BLEND")) {
            warnings.add("what is see-through is cut out where it is under half opaque");
        }
        int side = sideOf(picture.stream());
        int[] texels = resampled(
                picture,
                side,
                new Vector4d(1),
                colour -> new Vector4d(
                        root(colour.x, factor.x),
                        root(colour.y, factor.y),
                        root(colour.z, factor.z),
                        mode.equals("MASK") || mode.equals("BLEND") ? colour.w * factor.w + 0.5 - cutOff : 1));
        boolean isCutOut = Arrays.stream(texels).anyMatch(texel -> texel >>> 24 < 128);
        int first = textures.size();
        textures.add(OwnModel.texture(side, texels, isCutOut));
        double roughness = isGltf ? number(material, Assimp.AI_MATKEY_ROUGHNESS_FACTOR, 1) : ROUGHEST;
        boolean hasSurfaceMap = addSurface(material, roughness);
        InputException.requireRange("the number of its materials' textures", textures.size(), 1, MOST_TEXTURES);
        return new Made(first, isCutOut, Math.max(0, 1 - Math.max(0.1, roughness) / ROUGHEST), hasSurfaceMap);
    }

    private boolean addSurface(AIMaterial material, double roughness) {
        Optional<BufferedImage> normals = pictures.of(material, Assimp.aiTextureType_NORMALS);
        Optional<BufferedImage> rough = pictures.of(material, Assimp.aiTextureType_DIFFUSE_ROUGHNESS);
        if (normals.isEmpty() && rough.isEmpty()) {
            return false;
        }
        int side = sideOf(Stream.concat(normals.stream(), rough.stream()));
        int[] texels = resampled(normals, side, new Vector4d(0.5), colour -> new Vector4d(colour.x, colour.y, 0, 0));
        // glTF keeps roughness in green and metal in blue; a grey map has its roughness in green too.
        int[] shares = resampled(
                rough,
                side,
                new Vector4d(1),
                colour -> new Vector4d(0, 0, Math.max(0.1, colour.y * roughness), 1 - 0.4 * colour.z));
        Arrays.setAll(texels, at -> texels[at] | shares[at]);
        textures.add(OwnModel.texture(side, texels, false));
        return true;
    }

    private static int sideOf(Stream<BufferedImage> images) {
        int longest = images.mapToInt(image -> Math.max(image.getWidth(), image.getHeight()))
                .max()
                .orElse(1);
        return Math.max(Manifest.TAIL_SIDE, Math.min(LARGEST_SIDE, Integer.highestOneBit(2 * longest - 1)));
    }

    /** Nothing reflects all light, and a white that did would clip. */
    private static double root(double encoded, double factor) {
        return Math.sqrt(Math.min(0.85, Math.pow(encoded, 2.2) * factor));
    }

    /** Each texel is the mean of the pixels under it, converted. */
    private static int[] resampled(
            Optional<BufferedImage> picture, int side, Vector4d otherwise, UnaryOperator<Vector4d> convert) {
        return IntStream.range(0, side * side)
                .parallel()
                .map(at -> {
                    Vector4d colour = convert.apply(picture.map(image -> meanOf(image, at % side, at / side, side))
                            .orElse(otherwise));
                    return IntStream.range(0, 4)
                            .map(part ->
                                    (int) Math.round(255 * Math.max(0, Math.min(1, colour.get(part)))) << (8 * part))
                            .sum();
                })
                .toArray();
    }

    private static Vector4d meanOf(BufferedImage image, int column, int row, int side) {
        int west = column * image.getWidth() / side;
        int north = row * image.getHeight() / side;
        int width = Math.max(1, (column + 1) * image.getWidth() / side - west);
        int height = Math.max(1, (row + 1) * image.getHeight() / side - north);
        Vector4d sum = new Vector4d(0);
        for (int pixel : image.getRGB(west, north, width, height, null, 0, width)) {
            sum.add(pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255, pixel >>> 24);
        }
        return sum.div(255.0 * width * height);
    }

    private Vector4d colourOf(AIMaterial material) {
        try (AIColor4D colour = AIColor4D.calloc()) {
            boolean isGiven = Assimp.aiGetMaterialColor(
                            material,
                            isGltf ? Assimp.AI_MATKEY_BASE_COLOR : Assimp.AI_MATKEY_COLOR_DIFFUSE,
                            0,
                            0,
                            colour)
                    == Assimp.aiReturn_SUCCESS;
            // In the older formats a texture replaces the colour.
            boolean isReplaced =
                    !isGltf && Assimp.aiGetMaterialTextureCount(material, Assimp.aiTextureType_DIFFUSE) > 0;
            return isGiven && !isReplaced
                    ? new Vector4d(colour.r(), colour.g(), colour.b(), isGltf ? colour.a() : 1)
                    : new Vector4d(1);
        }
    }

    private static String text(AIMaterial material, String key) {
        try (AIString text = AIString.calloc()) {
            Assimp.aiGetMaterialString(material, key, 0, 0, text);
            return text.dataString();
        }
    }

    private static boolean isTwoSided(AIMaterial material) {
        int[] value = new int[1];
        Assimp.aiGetMaterialIntegerArray(material, Assimp.AI_MATKEY_TWOSIDED, 0, 0, value, new int[] {1});
        return value[0] != 0;
    }

    private static double number(AIMaterial material, String key, double otherwise) {
        float[] value = new float[1];
        return Assimp.aiGetMaterialFloatArray(material, key, 0, 0, value, new int[] {1}) == Assimp.aiReturn_SUCCESS
                ? value[0]
                : otherwise;
    }
}
