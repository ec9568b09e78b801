package dev.understory.editor.ui.view;

import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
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
final class PathPreview {
    private final DocumentModel doc;
    private final ViewState view;
    private final StatusMessages messages;
    private List<Vector3dc> ends = List.of();
    private boolean isSearching;
    private boolean isDue;

    PathPreview(DocumentModel doc, ViewState view, StatusMessages messages) {
        this.doc = doc;
        this.view = view;
        this.messages = messages;
        doc.state.listen(state -> search());
        view.viewport.viewModeProperty().subscribe(() -> {
            ends = List.of();
            view.sketch.set(List.of());
        });
    }

    void pick(Vector3dc point) {
        view.viewport.viewModeProperty().set(ViewMode.NAVIGATION);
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
        doc.session.askStage(
                theatre -> theatre.game()
                        .navigation()
                        .find(asked.get(0), asked.get(1))
                        .orElse(List.of()),
                path -> {
                    isSearching = false;
                    if (asked.equals(ends)) {
                        show(path);
                        messages.news.send(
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
        double width = 3 * view.viewport.outputScale();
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
        view.sketch.set(Stream.concat(posts, Stream.of(line)).toList());
    }
}
