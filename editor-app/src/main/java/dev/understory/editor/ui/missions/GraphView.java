package dev.understory.editor.ui.missions;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.mission.GraphLayout;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Task;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;

/** A mission's tasks and links, which can be panned and zoomed. While a game shows, it is lit by that game's state. */
final class GraphView extends Pane {
    private static final double MARGIN = 16;

    /** Its coordinates are the graph's. */
    final Pane board = new Pane();

    private final DocumentModel doc;
    private final MissionState missions;
    private final PlayMode play;
    private final Affine panAndZoom = new Affine();
    private final Pane links = new Pane();
    private final Map<String, TaskCard> cards = new LinkedHashMap<>();
    private final TaskSearch search = new TaskSearch(this);
    private Optional<Mission> shown = Optional.empty();

    /** Until the user pans, zooms or edits, it keeps all of the graph in view. */
    private boolean isFitted = true;

    GraphView(DocumentModel doc, SelectionState selection, MissionState missions, PlayMode play, ViewState view) {
        this.doc = doc;
        this.missions = missions;
        this.play = play;
        setId("graph");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        board.getTransforms().add(panAndZoom);
        links.setMouseTransparent(true);
        Label empty = Widgets.note("Make a mission with the + button above.");
        empty.relocate(MARGIN, MARGIN);
        empty.visibleProperty().bind(missions.id.isEmpty());
        getChildren().addAll(board, empty, search);
        new GraphGestures(doc, missions, view, this).install();
        doc.state.listen(state -> rebuild());
        missions.id.subscribe(() -> {
            rebuild();
            fit();
        });
        missions.revealed.listen(this::reveal);
        layoutBoundsProperty().subscribe(bounds -> {
            if (isFitted) {
                fit();
            }
        });
        selection.current.subscribe(this::light);
        play.phase.subscribe(this::light);
        play.status.listen(status -> light());
        doc.verdict.listen(verdict -> light());
    }

    private void rebuild() {
        if (!missions.mission().equals(shown)) {
            shown = missions.mission();
            reset();
        }
    }

    /** Puts every card where the mission has it. */
    void reset() {
        cards.clear();
        shown.ifPresent(mission -> {
            cards.put("", TaskCard.start());
            mission.tasks().keySet().forEach(task -> cards.put(task, TaskCard.of(mission, task)));
        });
        board.getChildren().setAll(links);
        board.getChildren().addAll(cards.values());
        drawLinks();
        light();
    }

    void drawLinks() {
        links.getChildren().clear();
        shown.ifPresent(mission -> cards.values()
                .forEach(card -> card.ports.forEach(port -> mission.after(port)
                        .map(cards::get)
                        .ifPresent(to -> {
                            CubicCurve curve = curve(card.outlet(port), to.inlet());
                            curve.pseudoClassStateChanged(
                                    PseudoClass.getPseudoClass("failed"),
                                    port.name().equals(Task.FAILED));
                            Polygon head = new Polygon(-4, -7, 4, -7, 0, 0);
                            head.getStyleClass().add("link-head");
                            head.setLayoutX(to.inlet().getX());
                            head.setLayoutY(to.inlet().getY());
                            links.getChildren().addAll(curve, head);
                        }))));
    }

    /** One that leads back up swings out to the side, clear of the cards between. */
    static CubicCurve curve(Point2D from, Point2D to) {
        boolean isBack = to.getY() < from.getY();
        double pull = isBack ? 110 : Math.max(20, (to.getY() - from.getY()) / 2);
        double aside = isBack && Math.abs(to.getX() - from.getX()) < TaskCard.WIDTH ? 170 : 0;
        CubicCurve curve = new CubicCurve(
                from.getX(),
                from.getY(),
                from.getX() + aside,
                from.getY() + pull,
                to.getX() + aside,
                to.getY() - pull,
                to.getX(),
                to.getY());
        curve.getStyleClass().add("link");
        return curve;
    }

    private void light() {
        String mission = missions.id.get();
        Optional<Quest> quest = play.shown().flatMap(state -> state.story().quest(mission));
        Set<String> faulty = doc.verdict.latest().stream()
                .flatMap(verdict -> verdict.problems().stream())
                .filter(problem -> problem.mission().equals(mission))
                .map(Problem::task)
                .collect(Collectors.toSet());
        List<String> selected = missions.tasks();
        cards.forEach((task, card) -> {
            boolean isActive = quest.filter(each -> each.isActive(task)).isPresent();
            Optional<String> port = quest.filter(each -> !isActive)
                    .map(each -> each.marks().get(task))
                    .map(Quest.Mark::port);
            card.mark("chosen", selected.contains(task));
            card.mark("faulty", faulty.contains(task));
            card.mark("active", isActive);
            card.mark("failed", port.filter(Task.FAILED::equals).isPresent());
            card.mark("done", port.filter(name -> !name.equals(Task.FAILED)).isPresent());
        });
    }

    Collection<TaskCard> cards() {
        return cards.values();
    }

    /** The uppermost. */
    Optional<TaskCard> cardAt(Point2D point) {
        return cards.values().stream()
                .filter(card -> card.area().contains(point))
                .reduce((lower, upper) -> upper);
    }

    void pan(double right, double down) {
        isFitted = false;
        panAndZoom.prependTranslation(right, down);
    }

    void zoom(double factor, double x, double y) {
        isFitted = false;
        double allowed = Math.max(0.2, Math.min(2, panAndZoom.getMxx() * factor)) / panAndZoom.getMxx();
        panAndZoom.prependScale(allowed, allowed, x, y);
    }

    /** All of it, unless it could not be read then. */
    void fit() {
        DoubleSummaryStatistics xs = cards.values().stream()
                .map(TaskCard::area)
                .flatMapToDouble(area -> DoubleStream.of(area.getMinX(), area.getMaxX()))
                .summaryStatistics();
        DoubleSummaryStatistics ys = cards.values().stream()
                .map(TaskCard::area)
                .flatMapToDouble(area -> DoubleStream.of(area.getMinY(), area.getMaxY()))
                .summaryStatistics();
        if (!cards.isEmpty()) {
            double scale = Math.max(
                    0.5,
                    Math.min(
                            1,
                            Math.min(
                                    (getWidth() - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
                                    (getHeight() - 2 * MARGIN) / (ys.getMax() - ys.getMin()))));
            panAndZoom.setToTransform(
                    scale,
                    0,
                    Math.max(MARGIN, (getWidth() - scale * (xs.getMax() - xs.getMin())) / 2) - scale * xs.getMin(),
                    0,
                    scale,
                    MARGIN - scale * ys.getMin());
        }
        isFitted = true;
    }

    private void reveal(String task) {
        Optional.ofNullable(cards.get(task))
                .map(card -> board.localToParent(card.area()))
                .filter(area -> getWidth() > 0 && !getLayoutBounds().contains(area))
                .ifPresent(area -> pan(getWidth() / 2 - area.getCenterX(), getHeight() / 2 - area.getCenterY()));
    }

    /** Asks which task to add with its inlet at a point, linked from a port. */
    void search(Point2D at, Optional<Mission.Port> from) {
        if (shown.isPresent()) {
            isFitted = false;
            search.open(
                    board.localToParent(at),
                    type -> missions.add(
                            type,
                            new Point2D(
                                    GraphGestures.snapped(at.getX() - TaskCard.WIDTH / 2),
                                    GraphGestures.snapped(at.getY())),
                            from));
        }
    }

    /** Under the selected task, or else the lowest, and linked to its first free port. */
    void addBelow() {
        missions.tasks().stream()
                .findFirst()
                .map(cards::get)
                .or(() -> cards.values().stream().max(Comparator.comparingDouble(TaskCard::getLayoutY)))
                .ifPresent(card -> {
                    Point2D at = new Point2D(card.inlet().getX(), card.area().getMaxY() + 34);
                    while (cardAt(at.add(0, 20)).isPresent()) {
                        at = at.add(GraphLayout.COLUMN, 0);
                    }
                    pan(
                            0,
                            Math.min(
                                    0,
                                    getHeight() - 120 - board.localToParent(at).getY()));
                    search(
                            at,
                            card.ports.stream()
                                    .filter(port ->
                                            shown.orElseThrow().linkOf(port).isEmpty())
                                    .findFirst());
                });
    }
}
