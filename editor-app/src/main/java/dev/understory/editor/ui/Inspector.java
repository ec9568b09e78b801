package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.world.Entity;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows the form for the selection. It is rebuilt only when its rows change, so a slider survives its own edits. */
final class Inspector extends StackPane {
    private final Editor editor;
    private final Dialogs dialogs;
    private final ScrollPane scroller = Widgets.scrolling(new VBox());
    private Consumer<DocumentState> refresh = state -> {};
    private List<Object> shownOutline = List.of();

    /** A form that has not been built yet, with all that decides which rows it has. */
    private record Form(Object outline, Supplier<VBox> build, Consumer<DocumentState> refresh) {}

    Inspector(Editor editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
        getChildren().add(scroller);
        editor.state.listen(this::show);
        editor.focus.subscribe(() -> editor.state.latest().ifPresent(this::show));
        editor.selection.addListener((property, before, selection) -> editor.state
                .latest()
                .ifPresent(state -> {
                    show(state);
                    follow(selection, state.ecology());
                }));
    }

    /** Points the rule editor and the brushes at what was selected. */
    private void follow(Selection selection, Ecology ecology) {
        if (selection instanceof Selection.OfLayer layer) {
            GrowthLayer chosen = ecology.biome(layer.biome()).layers().get(layer.index());
            editor.rule.set(LayerForm.densityAddress(layer, chosen));
            editor.tools.growthLayer.set(chosen.fullName());
        } else if (selection instanceof Selection.OfBiome biome) {
            editor.tools.biome.set(biome.biome());
        } else if (selection instanceof Selection.OfRule rule) {
            editor.rule.set(new RuleAddress.Named(rule.name()));
        } else if (selection instanceof Selection.OfSurface surface
                && surface.name().kind() == SourceName.Kind.MATERIAL) {
            editor.tools.material.set(surface.name().id());
            if (ecology.surfaces().grassIds().contains(surface.name().id())) {
                editor.tools.grass.set(surface.name().id());
            }
        }
    }

    private void show(DocumentState state) {
        Form form = formFor(editor.selection.get(), state);
        List<Object> outline = List.of(editor.selection.get(), state.project().folder(), form.outline());
        if (!outline.equals(shownOutline)) {
            shownOutline = outline;
            refresh = form.refresh();
            VBox rows = form.build().get();
            rows.getStyleClass().add("panel");
            scroller.setContent(rows);
        }
        refresh.accept(state);
    }

    private Form formFor(Selection selection, DocumentState state) {
        List<Entity> entities = editor.selectedEntities();
        if (!entities.isEmpty()) {
            EntityForm form = new EntityForm(editor, editor.selectedIds());
            return new Form(
                    List.of(entities.size(), EntityForm.outline(entities, state)),
                    () -> form.build(state),
                    form::refresh);
        }
        Optional<Mission> mission = editor.missions
                .mission()
                .filter(own -> selection instanceof Selection.OfTasks tasks
                        && tasks.mission().equals(own.id()));
        if (mission.isPresent()) {
            return missionForm(mission.get(), state.design().campaign());
        }
        if (state.ecology().vocabulary().biomes().contains(biomeOf(selection))) {
            Biome biome = state.ecology().biome(biomeOf(selection));
            JsonForm form = new JsonForm(editor, SourceName.biome(biome.id()));
            Supplier<VBox> build = () -> selection instanceof Selection.OfLayer layer
                            && layer.index() < biome.layers().size()
                    ? LayerForm.build(
                            form,
                            layer,
                            biome.layers().get(layer.index()),
                            state.ecology().catalog())
                    : new BiomeForm(editor, dialogs, form, biome).build(state);
            return new Form(JsonForm.outline(biome, state), build, form::refresh);
        }
        if (selection instanceof Selection.OfSurface surface
                && state.ecology().sources().all().containsKey(surface.name())) {
            JsonForm form = new JsonForm(editor, surface.name());
            return new Form(
                    SurfaceForm.outline(surface.name(), state),
                    () -> new SurfaceForm(editor, dialogs, form, surface.name()).build(state),
                    form::refresh);
        }
        if (selection instanceof Selection.OfLaid laid
                && state.design().layout().has(laid.id())) {
            LayoutForm form = new LayoutForm(editor, laid.id());
            Optional<String> noun = Optional.ofNullable(
                            state.design().layout().ways().get(laid.id()))
                    .map(Way::noun);
            return new Form(
                    List.of(noun, state.ecology().sources().ids(SourceName.Kind.STYLE)),
                    () -> form.build(state),
                    form::refresh);
        }
        return new Form(state, () -> simple(selection, state), latest -> {});
    }

    /** Of several tasks, the one that was chosen last. */
    private Form missionForm(Mission mission, Campaign campaign) {
        MissionRows rows = new MissionRows(editor);
        return editor.missions.tasks().stream()
                .reduce((first, last) -> last)
                .map(task -> {
                    TaskType type = TaskType.of(mission.node(task).task());
                    return new Form(
                            List.of(task, type),
                            () -> new TaskForm(editor, rows, mission.id(), task).build(type),
                            rows::refresh);
                })
                .orElseGet(() -> new Form(
                        MissionForm.outline(campaign),
                        () -> new MissionForm(editor, rows, mission.id()).build(campaign),
                        rows::refresh));
    }

    private static String biomeOf(Selection selection) {
        if (selection instanceof Selection.OfLayer layer) {
            return layer.biome();
        }
        return selection instanceof Selection.OfBiome biome ? biome.biome() : "";
    }

    private VBox simple(Selection selection, DocumentState state) {
        if (selection instanceof Selection.OfRule rule) {
            return SimpleForms.rule(editor, rule.name(), state);
        }
        if (selection instanceof Selection.OfPin pin
                && state.design().overrides().pins().containsKey(pin.id())) {
            return SimpleForms.pin(editor, pin.id(), state);
        }
        return SimpleForms.world(editor, state);
    }
}
