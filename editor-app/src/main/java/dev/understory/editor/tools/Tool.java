package dev.understory.editor.tools;

import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Something to do with the left button in the viewport. */
public interface Tool {
    /** The groups of tools along the top of the window. Icons are Ikonli literals. */
    enum Mode {
        SCULPT("mdi2t-terrain"),
        PAINT("mdi2b-brush"),
        GROWTH("mdi2p-pine-tree"),
        LAYOUT("mdi2r-road-variant"),
        PLACE("mdi2h-home-variant-outline"),
        MISSION("mdi2f-flag-outline");

        private final String icon;

        Mode(String icon) {
            this.icon = icon;
        }

        public String icon() {
            return icon;
        }
    }

    /** The settings that a tool reads, and that the panel therefore shows. */
    enum Setting {
        BRUSH,
        STRENGTH,
        STAMP,
        BIOME,
        MASK,
        GROWTH_LAYER,
        MATERIAL,
        GRASS,
        ROAD_STYLE,
        DECAL_STYLE
    }

    /** How a tool presents itself. */
    record Info(Mode mode, String name, String icon, String hint, Set<Setting> settings, List<Parameter> parameters) {}

    Info info();

    /** Acts on a press, and returns a gesture if it wants the drag that follows. */
    Optional<Gesture> press(ToolContext context, Pointer pointer);

    List<Overlay> cursor(ToolContext context, Pointer pointer);

    /** What it shows wherever the pointer is. */
    default List<Overlay> marks(ToolContext context) {
        return List.of();
    }

    /** Every tool, in the order of the panels. Within its mode, a tool's place is its number key. */
    static List<Tool> all() {
        return Tools.REGISTRY.all();
    }
}
