package dev.understory.editor.plugin;

import dev.understory.editor.checks.Check;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.extension.Importer;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.editor.operations.BrushType;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.panel.Panel;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.Tools;
import dev.understory.editor.tools.brush.RecordBrushTool;
import dev.understory.procedural.rule.RuleFunction;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.Registry;
import java.util.List;

/** Takes a plug-in's kinds for the editor. Each method throws {@link InputException} if the name is taken, or a record has a field that it cannot have. */
public final class EditorRegistrar {
    private static final Registry<Panel> PANELS = new Registry<>("panel", Panel::title, List.of());

    private final Provider provider;

    @Internal
    public EditorRegistrar(Provider provider) {
        this.provider = provider;
    }

    @Internal
    public static Registry<Panel> panels() {
        return PANELS;
    }

    /** A record. It can then be used in scripts, in the Console and from the palette. */
    public void operation(Class<? extends Operation> type) {
        Operations.register(provider, type);
    }

    /** A record with a shader. It becomes a tool of the operation "sculpt", and a button in the Sculpt mode. */
    public void brush(Class<? extends SculptBrush> type) {
        BrushType brush = new BrushType(type);
        BrushType.REGISTRY.add(provider, brush);
        tool(new RecordBrushTool(brush));
    }

    /** It gets a button in its mode. Its icon is a literal of Ikonli's Material Design 2 pack. */
    public void tool(Tool tool) {
        Tools.register(provider, tool);
    }

    public void ruleFunction(RuleFunction function) {
        RuleFunction.registry().add(provider, function);
    }

    /** Checks are told apart by their classes. */
    public void check(Check check) {
        Validation.registry().add(provider, new Validation.Grouped(Validation.GROUND, check));
    }

    public void importer(Importer importer) {
        Importers.REGISTRY.add(provider, importer);
    }

    public void panel(Panel panel) {
        PANELS.add(provider, panel);
    }
}
