package dev.understory.editor.ui.play;

import dev.understory.editor.tools.Theatre;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.TrackFacts;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Fonts;
import dev.understory.runtime.history.AnimationTrack;
import dev.understory.runtime.history.Track;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** Draws a row for each track under a ruler. A drag scrubs, the wheel scrolls, and with Ctrl it zooms. */
public final class TrackChart extends Pane {
    public static final double NAMES = 116;
    private static final double RULER = 16;
    private static final double ROW = 16;
    private static final double EDGE = 6;
    private static final Color TEXT = Color.web("#d5dae0");
    private static final Color QUIET = Color.web("#7d858f");

    private final ToolState tools;
    private final MissionState missions;
    private final PlayMode play;
    private final Canvas canvas = new Canvas();
    private final ScrollBar scroll = new ScrollBar();

    /** The ticks that show, once the user has zoomed; until then, all. */
    private @Nullable Span zoomed;

    private record Span(double first, double last) {}

    TrackChart(ToolState tools, MissionState missions, PlayMode play) {
        this.tools = tools;
        this.missions = missions;
        this.play = play;
        setId("tracks");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        scroll.setOrientation(Orientation.VERTICAL);
        scroll.prefHeightProperty().bind(heightProperty());
        scroll.layoutXProperty().bind(widthProperty().subtract(scroll.widthProperty()));
        canvas.widthProperty().bind(scroll.layoutXProperty());
        canvas.heightProperty().bind(heightProperty());
        Stream.of(canvas.widthProperty(), canvas.heightProperty(), scroll.valueProperty())
                .forEach(value -> value.subscribe(this::draw));
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(event -> play.scrub(Math.round(tickAt(event.getX()))));
        canvas.setOnScroll(this::wheel);
        play.phase.subscribe(phase -> zoomed = phase == PlayMode.Phase.PAUSED ? zoomed : null);
        getChildren().addAll(canvas, scroll);
    }

    private List<Track> tracks() {
        List<Track> own = play.status.latest().map(Theatre.Status::tracks).orElse(List.of());
        List<Track> animated = animation().stream()
                .map(track -> new Track(new Track.Subject(Track.Kind.ANIMATION, track.id(), ""), List.of()))
                .toList();
        // The player's clips follow the player, and the others come last.
        return Stream.of(
                        own.stream().limit(1),
                        animated.stream().limit(1),
                        own.stream().skip(1),
                        animated.stream().skip(1))
                .flatMap(Function.identity())
                .toList();
    }

    private List<AnimationTrack> animation() {
        return play.status.latest().map(Theatre.Status::animation).orElse(List.of());
    }

    private Span whole() {
        return play.status
                .latest()
                .map(status -> new Span(
                        (double) status.firstTick(), (double) Math.max(status.firstTick() + 1, status.lastTick())))
                .orElse(new Span(0, 1));
    }

    private double tickAt(double x) {
        Span span = Objects.requireNonNullElseGet(zoomed, this::whole);
        return span.first + (span.last - span.first) * (x - NAMES) / (canvas.getWidth() - NAMES - EDGE);
    }

    private double xOf(long tick) {
        return NAMES + ((double) tick - tickAt(NAMES)) / (tickAt(NAMES + 1) - tickAt(NAMES));
    }

    private void press(MouseEvent event) {
        int row = (int) Math.floor((event.getY() - RULER + scroll.getValue()) / ROW);
        if (event.getY() > RULER && row < tracks().size()) {
            Track.Subject subject = tracks().get(row).subject();
            play.subject.set(subject);
            if (subject.kind() == Track.Kind.MISSION && tools.mode() == Tool.Mode.MISSION) {
                missions.open(subject.id(), subject.task());
            }
        }
        if (event.getX() >= NAMES - EDGE) {
            play.scrub(Math.round(tickAt(event.getX())));
        }
    }

    private void wheel(ScrollEvent event) {
        if (event.isShortcutDown()) {
            double pivot = tickAt(Math.max(NAMES, event.getX()));
            double factor = Math.pow(0.994, event.getDeltaY());
            Span span = new Span(
                    Math.max(whole().first, pivot + (tickAt(NAMES) - pivot) * factor),
                    Math.min(whole().last, pivot + (tickAt(canvas.getWidth() - EDGE) - pivot) * factor));
            zoomed = span.last - span.first < 30 ? zoomed : span;
        } else {
            scroll.setValue(Math.max(0, Math.min(scroll.getMax(), scroll.getValue() - event.getDeltaY())));
        }
        draw();
    }

    void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setFont(Font.font(Fonts.FAMILY, 11));
        double hidden = Math.max(0, tracks().size() * ROW + RULER - canvas.getHeight());
        scroll.setMax(hidden);
        scroll.setValue(Math.min(hidden, scroll.getValue()));
        scroll.setVisibleAmount(hidden * canvas.getHeight() / (hidden + canvas.getHeight() + 1));
        scroll.setVisible(hidden > 0);
        play.status
                .latest()
                .ifPresentOrElse(
                        status -> {
                            for (int row = (int) (scroll.getValue() / ROW);
                                    row < tracks().size() && row * ROW - scroll.getValue() < canvas.getHeight();
                                    row++) {
                                drawTrack(
                                        pen,
                                        tracks().get(row),
                                        RULER + row * ROW - scroll.getValue(),
                                        status.lastTick());
                            }
                            drawRuler(pen);
                            pen.setFill(Color.WHITE);
                            pen.fillRect(
                                    Math.rint(Math.max(NAMES, xOf(status.state().tick()))) - 1,
                                    0,
                                    2,
                                    canvas.getHeight());
                        },
                        () -> {
                            pen.setFill(QUIET);
                            pen.fillText("Press F5 to play. Every tick is kept, and can be scrubbed here.", 10, 20);
                        });
    }

    private void drawRuler(GraphicsContext pen) {
        pen.setFill(Color.web("#2b2e33"));
        pen.fillRect(0, 0, canvas.getWidth(), RULER);
        long step = LongStream.of(6, 30, 60, 120, 300, 600, 1800, 3600, 7200, 18_000, 36_000)
                .filter(ticks -> xOf(ticks) - xOf(0) > 60)
                .findFirst()
                .orElse(108_000);
        pen.setFill(QUIET);
        for (long tick = (long) Math.ceil(tickAt(NAMES) / step) * step;
                xOf(tick) < canvas.getWidth() && canvas.getWidth() > 2 * NAMES;
                tick += step) {
            pen.fillRect(Math.rint(xOf(tick)), 3, 1, RULER - 3);
            pen.fillText(TimelinePanel.timeOf(tick).replaceAll("\\.0$", ""), xOf(tick) + 4, 12);
        }
    }

    private void drawTrack(GraphicsContext pen, Track track, double top, long lastTick) {
        pen.setFill(track.subject().equals(play.subject.get()) ? Color.web("#2a3f5f") : Color.TRANSPARENT);
        pen.fillRect(0, top, canvas.getWidth(), ROW);
        boolean isTask = track.subject().kind() == Track.Kind.MISSION
                && !track.subject().task().isEmpty();
        double indent = isTask ? 16 : 6;
        pen.setFill(TEXT);
        pen.fillText(cut(TrackFacts.nameOf(track.subject()), NAMES - indent), indent, top + 12);
        animation().stream()
                .filter(each -> track.subject().kind() == Track.Kind.ANIMATION
                        && each.id().equals(track.subject().id()))
                .forEach(each -> new AnimationLane(pen, top, ROW, this::xOf, NAMES).draw(each, lastTick));
        List<Track.Change> changes = track.changes();
        for (int index = 0; index < changes.size(); index++) {
            Track.Change change = changes.get(index);
            double left = Math.max(NAMES, xOf(change.tick()));
            double right = Math.min(
                    canvas.getWidth(),
                    xOf(index + 1 < changes.size() ? changes.get(index + 1).tick() : lastTick));
            if (right >= left && !change.value().isEmpty()) {
                // A task that has ended is a mark and no bar.
                boolean lasts = !isTask || change.value().equals("active");
                Color colour = colourOf(change.value(), track.subject());
                pen.setFill(colour.deriveColor(0, 1, 1, lasts ? 0.45 : 0));
                pen.fillRect(left, top + 2, right - left, ROW - 3);
                pen.setFill(colour);
                pen.fillRect(Math.rint(left) - 1, top + 2, xOf(change.tick()) >= NAMES - 0.5 ? 3 : 0, ROW - 3);
                pen.setFill(lasts ? TEXT : QUIET);
                pen.fillText(cut(change.value(), right - left - 5), left + 5, top + 12);
            }
        }
    }

    private static String cut(String text, double pixels) {
        int letters = (int) (pixels / 6.6);
        return text.length() <= letters ? text : letters < 4 ? "" : text.substring(0, letters - 1) + "…";
    }

    private static Color colourOf(String value, Track.Subject subject) {
        return Color.web(
                switch (value) {
                    case "failed", "chasing", "defeated" -> "#ff6b57";
                    case "noticing", "searching", "falling" -> "#f0b36b";
                    case "active", "following", "leading", "talking", "crouching", "climbing" -> "#58a6ff";
                    case "dropped", "standing", "patrolling" -> "#7d858f";
                    default -> subject.kind() == Track.Kind.CONVERSATION ? "#d2a8ff" : "#5cc974";
                });
    }
}
