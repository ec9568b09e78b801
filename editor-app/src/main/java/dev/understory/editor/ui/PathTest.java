package dev.understory.editor.ui;

import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.ViewMode;
import dev.understory.viewport.gizmo.Wire;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The two ends that the Path tool has picked, and the path between them as the world is now. */
final class PathTest {
    private final Editor editor;
    private List<Vector3dc> ends = List.of();
    private boolean isSearching;
    private boolean isDue;

    PathTest(Editor editor) {
        this.editor = editor;
        editor.state.listen(state -> search());
        editor.viewport.viewModeProperty().subscribe(() -> {
            ends = List.of();
            editor.sketch.set(List.of());
        });
    }

    void pick(Vector3dc point) {
        editor.viewport.viewModeProperty().set(ViewMode.NAVIGATION);
        ends = ends.size() == 1 ? List.of(ends.get(0), point) : List.of(point);
        show(List.of());
        search();
    }

    private void search() {
        isDue = isSearching;
        if (ends.size() < 2 || isSearching) {
            return;
        }
        isSearching = true;
        List<Vector3dc> asked = ends;
        editor.session.askStage(
                theatre -> theatre.game()
                        .navigation()
                        .find(asked.get(0), asked.get(1))
                        .orElse(List.of()),
                path -> {
                    isSearching = false;
                    if (asked.equals(ends)) {
                        show(path);
                        editor.news.send(
                                path.isEmpty()
                                        ? "There is no path between those places."
                                        : String.format(
                                                Locale.ROOT, "The path is %.1f m long.", Navigation.lengthOf(path)));
                    }
                    if (isDue) {
                        search();
                    }
                });
    }

    private void show(List<Waypoint> path) {
        double width = 3 * editor.viewport.outputScale();
        Stream<Overlay> posts = ends.stream()
                .map(end -> new Wire(
                        List.of(end, end.add(0, 1.8, 0, new Vector3d())),
                        path.isEmpty() && ends.size() == 2 ? 0xFF5A5A : 0xFFFFFF,
                        width));
        Overlay line = new Wire(
                path.stream()
                        .<Vector3dc>map(point -> point.position().add(0, 0.2, 0, new Vector3d()))
                        .toList(),
                0xFFE040,
                width);
        editor.sketch.set(Stream.concat(posts, Stream.of(line)).toList());
    }
}
