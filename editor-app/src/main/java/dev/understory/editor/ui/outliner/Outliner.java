package dev.understory.editor.ui.outliner;

import dev.understory.editor.requests.CharacterRequests;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.bodies.Bodies;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** All that a world has: what is laid out on it, its biomes with their layers, and its rules, materials and styles. */
public final class Outliner extends VBox {
    private static final String NEW_BIOME = """
            {"colour": "#8a7fd0", "ground": [{"material": "dirt"}, {"material": "rock", "where": "cliff"}],
             "grass": [{"type": "turf"}], "layers": []}
            """;

    /** A row. A folder selects nothing. */
    private record Row(
            String title,
            @Nullable Selection selection,
            @Nullable Rgb colour,
            List<Row> children) {
        @Override
        public String toString() {
            return title;
        }
    }

    private final DocumentModel doc;
    private final SelectionState selection;
    private final TreeView<Row> tree = new TreeView<>();
    private final Set<String> expanded = new HashSet<>(Set.of("Biomes"));
    private final Map<Selection, TreeItem<Row>> items = new HashMap<>();
    private List<Row> rows = List.of();
    private boolean isRebuilding;

    public Outliner(DocumentModel doc, SelectionState selection, SelectionActions selectionActions, Dialogs dialogs) {
        this.doc = doc;
        this.selection = selection;
        tree.setShowRoot(false);
        tree.setId("outliner");
        tree.getSelectionModel().selectedItemProperty().subscribe(item -> {
            if (item != null && !isRebuilding) {
                Optional.ofNullable(item.getValue().selection()).ifPresent(selectionActions::select);
            }
        });
        selection.current.subscribe(this::reveal);
        doc.state.listen(this::rebuild);
        VBox.setVgrow(tree, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren()
                .addAll(
                        Widgets.heading(
                                "",
                                Widgets.iconButton("mdi2p-plus-box-outline", "New biome", () -> newBiome(dialogs)),
                                Widgets.iconButton(
                                        "mdi2a-account-plus-outline", "New character", () -> newCharacter(dialogs)),
                                Widgets.iconButton("mdi2f-function-variant", "New named rule", () -> newRule(dialogs))),
                        tree);
    }

    private void newBiome(Dialogs dialogs) {
        dialogs.askName(
                doc.session,
                "biome",
                taken(SourceName.Kind.BIOME),
                id -> SourceRequests.write(SourceName.biome(id), Json.pretty(Json.parse(NEW_BIOME))),
                id -> selection.current.set(new Selection.OfBiome(id)));
    }

    private void newRule(Dialogs dialogs) {
        dialogs.askName(
                doc.session,
                "rule",
                taken(SourceName.Kind.RULE),
                id -> SourceRequests.write(SourceName.rule(id), id + " = noise(40)\n"),
                id -> selection.current.set(new Selection.OfRule(id)));
    }

    /** Of the model that is selected, if that is rigged. */
    private void newCharacter(Dialogs dialogs) {
        String model = selection.current.get() instanceof Selection.OfModel chosen
                        && doc.state
                                .latest()
                                .flatMap(state -> state.ecology().catalog().cooked(chosen.id()))
                                .filter(cooked -> cooked.summary().isRigged())
                                .isPresent()
                ? chosen.id()
                : Bodies.FARMER.id();
        dialogs.askName(
                doc.session,
                "character",
                taken(SourceName.Kind.CHARACTER),
                id -> CharacterRequests.set(id, "model", model),
                id -> selection.current.set(new Selection.OfSurface(SourceName.character(id))));
    }

    private List<String> taken(SourceName.Kind kind) {
        return doc.state
                .latest()
                .map(state -> state.ecology().sources().ids(kind))
                .orElse(List.of());
    }

    private void rebuild(DocumentState state) {
        Ecology ecology = state.ecology();
        Layout layout = state.design().layout();
        List<Row> pins = new TreeSet<>(state.design().overrides().pins().keySet())
                .stream().map(id -> leaf(id, new Selection.OfPin(id))).toList();
        List<Row> rules = ecology.vocabulary().definitions().values().stream()
                .map(rule -> leaf(rule.signature(), new Selection.OfRule(rule.name())))
                .toList();
        List<Row> latest = Stream.of(
                        leaf("World", new Selection.WholeWorld()),
                        new Row(
                                "Biomes",
                                null,
                                null,
                                ecology.biomes().stream().map(Outliner::row).toList()),
                        new Row("Named rules", null, null, rules),
                        surfaces("Materials", SourceName.Kind.MATERIAL, ecology),
                        surfaces("Styles", SourceName.Kind.STYLE, ecology),
                        surfaces("Emitters", SourceName.Kind.EMITTER, ecology),
                        surfaces("Characters", SourceName.Kind.CHARACTER, ecology),
                        new Row(
                                "Missions",
                                null,
                                null,
                                state.design().campaign().missions().keySet().stream()
                                        .map(id -> leaf(id, new Selection.OfTasks(id, List.of())))
                                        .toList()),
                        laid("Roads", ways(layout, "road")),
                        laid("Rivers", ways(layout, "river")),
                        laid("Lakes", ways(layout, "lake")),
                        laid("Decals", layout.decals().keySet().stream()),
                        new Row("Pinned plants", null, null, pins))
                .filter(row -> row.selection() != null || !row.children().isEmpty())
                .toList();
        if (latest.equals(rows)) {
            return;
        }
        rows = latest;
        isRebuilding = true;
        items.clear();
        tree.setRoot(item(new Row("", null, null, latest)));
        isRebuilding = false;
        if (!items.containsKey(selection.current.get())
                && !(selection.current.get() instanceof Selection.OfEntities
                        || selection.current.get() instanceof Selection.OfTasks)) {
            selection.current.set(
                    selection.current.get() instanceof Selection.OfLayer layer
                                    && items.containsKey(new Selection.OfBiome(layer.biome()))
                            ? new Selection.OfBiome(layer.biome())
                            : new Selection.WholeWorld());
        }
        reveal();
    }

    private static Row surfaces(String title, SourceName.Kind kind, Ecology ecology) {
        List<Row> children = ecology.sources().ids(kind).stream()
                .map(id -> new Row(
                        Names.title(id),
                        new Selection.OfSurface(new SourceName(kind, id)),
                        kind == SourceName.Kind.MATERIAL
                                ? ecology.surfaces().material(id).colour()
                                : null,
                        List.of()))
                .toList();
        return new Row(title, null, null, children);
    }

    private static Stream<String> ways(Layout layout, String noun) {
        return layout.ways().keySet().stream()
                .filter(id -> layout.way(id).noun().equals(noun));
    }

    private static Row laid(String title, Stream<String> ids) {
        return new Row(
                title,
                null,
                null,
                ids.map(id -> leaf(id, new Selection.OfLaid(id))).toList());
    }

    private static Row leaf(String title, Selection selection) {
        return new Row(title, selection, null, List.of());
    }

    private static Row row(Biome biome) {
        List<Row> layers = IntStream.range(0, biome.layers().size())
                .mapToObj(index -> leaf(
                        biome.layers().get(index).id(),
                        new Selection.OfLayer(
                                biome.id(), index, biome.layers().get(index).id())))
                .toList();
        return new Row(Names.title(biome.id()), new Selection.OfBiome(biome.id()), biome.colour(), layers);
    }

    private TreeItem<Row> item(Row row) {
        TreeItem<Row> item = new TreeItem<>(row, row.colour() == null ? null : Widgets.swatch(row.colour()));
        row.children().forEach(child -> item.getChildren().add(item(child)));
        item.setExpanded(expanded.contains(row.title()));
        item.expandedProperty().subscribe(isExpanded -> {
            if (isExpanded) {
                expanded.add(row.title());
            } else {
                expanded.remove(row.title());
            }
        });
        if (row.selection() != null) {
            items.put(row.selection(), item);
        }
        return item;
    }

    private void reveal() {
        TreeItem<Row> item = items.get(selection.current.get());
        if (item == null) {
            tree.getSelectionModel().clearSelection();
            return;
        }
        boolean wasSelected = item.equals(tree.getSelectionModel().getSelectedItem());
        isRebuilding = true;
        item.setExpanded(true);
        tree.getSelectionModel().select(item);
        isRebuilding = false;
        if (!wasSelected) {
            tree.scrollTo(Math.max(0, tree.getRow(item) - 3));
        }
    }
}
