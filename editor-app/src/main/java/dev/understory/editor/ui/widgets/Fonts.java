package dev.understory.editor.ui.widgets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.scene.text.Font;

/** The window's own fonts, so that it looks the same on every system, even one that has none. editor.css names them. */
public final class Fonts {
    public static final String FAMILY = "Inter";

    private static final List<String> FILES =
            List.of("inter/Inter-Regular.otf", "inter/Inter-Bold.otf", "jetbrains_mono/JetBrainsMono-Regular.ttf");

    private Fonts() {}

    public static void load() {
        for (String file : FILES) {
            try (InputStream font = Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + file)) {
                Font.loadFont(Objects.requireNonNull(font, file), 12);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
