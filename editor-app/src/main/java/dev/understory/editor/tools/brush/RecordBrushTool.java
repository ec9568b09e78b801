package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.editor.operations.BrushType;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.render.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tool of a brush that a record declares. It holds that record, which the tool panel replaces as the user edits it. */
public final class RecordBrushTool implements Tool {
    private final BrushType type;
    private final BrushTool tool;
    private volatile SculptBrush settings;

    public RecordBrushTool(BrushType type) {
        this.type = type;
        settings = type.record().fresh();
        Info info = new Info(
                Mode.SCULPT,
                Names.title(type.record().name()),
                "mdi2p-puzzle-outline",
                (type.record().about() + " Shift smooths.").strip(),
                Set.of(Setting.BRUSH, Setting.STRENGTH),
                List.of());
        tool = SculptTools.brush(info, (panel, start, now) -> settings);
    }

    public RecordType<SculptBrush> record() {
        return type.record();
    }

    public ObjectNode settings() {
        return type.record().write(settings);
    }

    /** Throws {@link InputException} if they do not suit it. */
    public void set(ObjectNode changed) {
        settings = BrushType.REGISTRY
                .require(type.record().name())
                .provider()
                .call(() -> type.record().read(settings().setAll(changed)));
    }

    @Override
    public Info info() {
        return tool.info();
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        return tool.press(context, pointer);
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return tool.cursor(context, pointer);
    }
}
