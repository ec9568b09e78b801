package dev.understory.editor.ui.environment;

import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.runtime.mission.Scenery;

/** Keeps the view's environment at the world's, as the game that shows has changed it. */
public record EnvironmentSync(DocumentModel doc, PlayMode play, ViewState view) {
    public void install() {
        play.status.listen(status -> show());
        play.phase.subscribe(this::show);
        doc.state.listen(state -> show());
        view.isPhotographing.subscribe(this::show);
    }

    private void show() {
        if (!view.isPhotographing.get()) {
            Scenery scenery = play.shown().map(game -> game.story().scenery()).orElse(Scenery.UNCHANGED);
            view.viewport
                    .environmentProperty()
                    .set(scenery.applyTo(doc.climate().environment()));
        }
    }
}
