package dev.understory.procedural.model;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;

/** Finds the images that a model's materials name, within it or beside it. One that cannot be had becomes a warning. */
record Pictures(Path file, AIScene scene, Set<String> warnings) {
    Optional<BufferedImage> of(AIMaterial material, int... types) {
        try (AIString path = AIString.calloc()) {
            for (int type : types) {
                if (Assimp.aiGetMaterialTexture(material, type, 0, path, (int[]) null, null, null, null, null, null)
                        == Assimp.aiReturn_SUCCESS) {
                    return read(path.dataString());
                }
            }
        }
        return Optional.empty();
    }

    private Optional<BufferedImage> read(String name) {
        try {
            Optional<byte[]> bytes = embedded(name);
            Optional<Path> beside = GltfText.beside(file, name);
            if (bytes.isEmpty() && beside.isEmpty()) {
                warnings.add("the texture '" + name + "' is missing");
                return Optional.empty();
            }
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                    bytes.isPresent() ? bytes.get() : Files.readAllBytes(beside.orElseThrow())));
            if (image == null) {
                warnings.add("the texture '" + name + "' is not a PNG, JPEG, TIFF or BMP");
            }
            return Optional.ofNullable(image);
        } catch (IOException | IllegalArgumentException e) {
            warnings.add("the texture '" + name + "' cannot be read: " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<byte[]> embedded(String name) {
        for (int index = 0; index < scene.mNumTextures(); index++) {
            AITexture texture =
                    AITexture.create(Objects.requireNonNull(scene.mTextures()).get(index));
            // With no height, its width counts the bytes of a file.
            if ((name.equals("*" + index) || name.equals(texture.mFilename().dataString())) && texture.mHeight() == 0) {
                byte[] bytes = new byte[texture.mWidth()];
                texture.pcDataCompressed().get(bytes);
                return Optional.of(bytes);
            }
        }
        return Optional.empty();
    }
}
