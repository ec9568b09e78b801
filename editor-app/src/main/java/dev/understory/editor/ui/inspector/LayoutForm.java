package dev.understory.editor.ui.inspector;

import dev.understory.editor.document.NameKind;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The inspector's form for a road, a river, a lake or a placed decal. */
final class LayoutForm {
    private static final NumberField.Scale WIDTH = NumberField.Scale.logarithmic(Way.NARROWEST, Way.WIDEST);

    private final DocumentModel doc;
    private final SelectionState selection;
    private final ViewState view;
    private final StatusMessages messages;
    private final SelectionActions selectionActions;
    private final String id;
    private final EditCoalescer edits;
    private final List<Consumer<Layout>> refreshers = new ArrayList<>();
    private final VBox rows = new VBox();

    LayoutForm(
            DocumentModel doc,
            SelectionState selection,
            ViewState view,
            StatusMessages messages,
            SelectionActions selectionActions,
            String id) {
        this.doc = doc;
        this.selection = selection;
        this.view = view;
        this.messages = messages;
        this.selectionActions = selectionActions;
        this.id = id;
        edits = new EditCoalescer(doc.session);
    }

    void refresh(DocumentState state) {
        if (state.design().layout().has(id)) {
            refreshers.forEach(refresher -> refresher.accept(state.design().layout()));
        }
    }

    VBox build(DocumentState state) {
        Way way = state.design().layout().ways().get(id);
        rows.getChildren()
                .addAll(
                        Widgets.heading(
                                way == null ? "Decal" : Names.title(way.noun()),
                                Widgets.iconButton("mdi2c-crosshairs-gps", "Go to it", this::goTo),
                                Widgets.iconButton(
                                        "mdi2d-delete-outline",
                                        "Remove it",
                                        () -> doc.session.issue(LayoutRequests.remove(id)))),
                        Widgets.field("Id", idField()));
        Surfaces surfaces = state.ecology().surfaces();
        if (way == null) {
            decal(surfaces);
        } else if (way.kind() instanceof Way.Lake lake) {
            lake(lake);
        } else {
            line(way, surfaces);
        }
        return rows;
    }

    private TextField idField() {
        TextField field = new TextField(id);
        field.setPrefWidth(60);
        Runnable rename = () -> {
            String wanted = field.getText().strip().replace(' ', '_');
            field.setText(id);
            if (!wanted.equals(id)) {
                edits.send(
                        LayoutRequests.rename(NameKind.OBJECT, id, wanted),
                        () -> selection.focusOn(Focus.on(wanted, Focus.LAST)),
                        messages::failed);
            }
        };
        field.setOnAction(event -> view.viewport.requestFocus());
        field.focusedProperty().addListener((property, was, is) -> rename.run());
        return field;
    }

    private void line(Way first, Surfaces surfaces) {
        if (first.kind() instanceof Way.Road) {
            road(surfaces);
        } else {
            wayNumber(
                    "Depth, m",
                    NumberField.Scale.logarithmic(0.1, 30),
                    way -> ((Way.River) way.kind()).depthMetres(),
                    (way, depth) -> way.with(new Way.River(depth)));
        }
        wayNumber(
                "All widths",
                WIDTH,
                way -> way.knots().stream()
                        .mapToDouble(Way.Knot::widthMetres)
                        .max()
                        .orElseThrow(),
                (way, width) -> way.changing(knots -> knots.replaceAll(knot -> new Way.Knot(knot.place(), width))));
        Label course = Widgets.note("");
        refreshers.add(layout -> doc.session.ask(
                document -> document.live().design().layout().has(id) ? describe(document.live(), id) : "",
                course::setText));
        rows.getChildren().add(course);
        point();
        // The selected point is read now, since the edit runs on another thread.
        number("Width, m", WIDTH, layout -> chosen(layout.way(id)).widthMetres(), width -> {
            Focus focus = selection.focus.get();
            return change(way -> way.changing(knots -> knots.set(
                    focus.knotIn(way), new Way.Knot(knots.get(focus.knotIn(way)).place(), width))));
        });
    }

    private static String describe(LiveWorld live, String id) {
        return String.format(
                Locale.ROOT,
                "%,.0f m long, and %.1f%% at its steepest.",
                live.network().course(id).lengthMetres(),
                live.steepestOf(id));
    }

    private void road(Surfaces surfaces) {
        Function<Way, Way.Road> road = way -> (Way.Road) way.kind();
        style(
                surfaces.styleIds(Style.Kind.ROAD),
                layout -> road.apply(layout.way(id)).style(),
                style -> change(way -> way.with(new Way.Road(
                        style,
                        road.apply(way).smoothingMetres(),
                        road.apply(way).steepestPercent()))));
        wayNumber(
                "Smooth, m",
                NumberField.Scale.logarithmic(4, 200),
                way -> road.apply(way).smoothingMetres(),
                (way, metres) -> way.with(new Way.Road(
                        road.apply(way).style(), metres, road.apply(way).steepestPercent())));
        wayNumber(
                "Limit, %",
                NumberField.Scale.even(0, 40),
                way -> road.apply(way).steepestPercent(),
                (way, percent) -> way.with(
                        new Way.Road(road.apply(way).style(), road.apply(way).smoothingMetres(), percent)));
    }

    private void lake(Way.Lake first) {
        Function<Way, Way.Lake> lake = way -> (Way.Lake) way.kind();
        NumberField.Scale levels =
                NumberField.Scale.even(Math.rint(first.levelMetres()) - 20, Math.rint(first.levelMetres()) + 20);
        wayNumber(
                "Level, m",
                levels,
                way -> lake.apply(way).levelMetres(),
                (way, level) -> way.with(new Way.Lake(level, lake.apply(way).depthMetres())));
        wayNumber(
                "Depth, m",
                NumberField.Scale.even(0, 20),
                way -> lake.apply(way).depthMetres(),
                (way, depth) -> way.with(new Way.Lake(lake.apply(way).levelMetres(), depth)));
        rows.getChildren()
                .add(Widgets.note("At a depth of 0 nothing is dug: the water fills the hollows within the outline."));
        point();
    }

    private void point() {
        HBox heading = Widgets.heading(
                "",
                Widgets.iconButton(
                        "mdi2c-close-circle-outline", "Delete this point (Delete)", selectionActions::deleteFocused));
        refreshers.add(layout -> ((Label) heading.getChildren().get(0))
                .setText("Point " + (selection.focus.get().knotIn(layout.way(id)) + 1) + " of "
                        + layout.way(id).knots().size()));
        rows.getChildren().add(heading);
    }

    private Way.Knot chosen(Way way) {
        return way.knots().get(selection.focus.get().knotIn(way));
    }

    private void decal(Surfaces surfaces) {
        Supplier<PlacedDecal> now =
                () -> Objects.requireNonNull(doc.layout().decals().get(id));
        style(
                surfaces.styleIds(Style.Kind.DECAL),
                layout -> now.get().style(),
                style -> LayoutRequests.put(
                        id,
                        new PlacedDecal(
                                style,
                                now.get().place(),
                                now.get().sizeMetres(),
                                now.get().turnDegrees())));
        number(
                "Size, m",
                NumberField.Scale.logarithmic(PlacedDecal.SMALLEST, PlacedDecal.LARGEST),
                layout -> now.get().sizeMetres(),
                size -> LayoutRequests.put(
                        id,
                        new PlacedDecal(
                                now.get().style(),
                                now.get().place(),
                                size,
                                now.get().turnDegrees())));
        number(
                "Turn, °",
                NumberField.Scale.even(-180, 180),
                layout -> now.get().turnDegrees(),
                turn -> LayoutRequests.put(
                        id,
                        new PlacedDecal(
                                now.get().style(), now.get().place(), now.get().sizeMetres(), turn)));
    }

    private void style(List<String> styles, Function<Layout, String> reader, Function<String, Request> writer) {
        ComboBox<String> box = Widgets.choice(styles);
        refreshers.add(layout -> box.setValue(reader.apply(layout)));
        box.setOnAction(event -> {
            if (!box.getValue().equals(reader.apply(doc.layout()))) {
                doc.session.issue(writer.apply(box.getValue()));
            }
        });
        rows.getChildren().add(Widgets.field("Style", box));
    }

    private Request change(UnaryOperator<Way> change) {
        return LayoutRequests.change(id, "Edit", change);
    }

    private void wayNumber(
            String name, NumberField.Scale scale, ToDoubleFunction<Way> reader, BiFunction<Way, Double, Way> writer) {
        number(
                name,
                scale,
                layout -> reader.applyAsDouble(layout.way(id)),
                value -> change(way -> writer.apply(way, value)));
    }

    private void number(
            String name, NumberField.Scale scale, ToDoubleFunction<Layout> reader, DoubleFunction<Request> writer) {
        Consumer<Throwable> refuse = error -> {
            messages.failed(error);
            doc.state.latest().ifPresent(this::refresh);
        };
        NumberField field = new NumberField(name, scale, (value, drag) -> {
            try {
                edits.send(writer.apply(value).mergedBy(drag), () -> {}, refuse);
            } catch (InputException e) {
                refuse.accept(e);
            }
        });
        refreshers.add(layout -> field.show(reader.applyAsDouble(layout)));
        rows.getChildren().add(field);
    }

    private void goTo() {
        PlacedDecal decal = doc.layout().decals().get(id);
        view.lookAt(
                decal == null ? chosen(doc.layout().way(id)).place() : decal.place(),
                decal == null ? 60 : 2 * decal.sizeMetres());
    }
}
