package dev.understory.runtime.hud;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the overlay for each state of a game, and keeps the lettering that it has used lately. */
public final class Hud {
    private static final int MOST_CARDS = 96;

    /** They belong to the process, as its keyboard does, so a game's loop need not pass them on. */
    private static volatile ButtonNames buttonNames = ButtonNames.USUAL;

    private final Map<TextPanel, TextPanel.Painted> painted = new LinkedHashMap<>(16, 0.75f, true);

    private record Shown(Hud hud, GameState state, Entities entities, ButtonNames names) implements Overlay {
        @Override
        public void draw(Gpu gpu, Frame frame, Ground ground) {
            new HudLayout(new HudCanvas(gpu, frame, hud::paint), state, names).draw(entities, ground);
        }
    }

    /** Equal states give equal overlays, so that a paused view can rest. */
    public Overlay of(GameState state, Entities entities) {
        return new Shown(this, state, entities, buttonNames);
    }

    /** For all overlays that are made from now on. */
    @Internal
    public static void nameButtons(ButtonNames names) {
        buttonNames = names;
    }

    @Internal
    public Overlay of(MenuPage page) {
        return (gpu, frame, ground) ->
                new MenuLayout(frame.width(), frame.height(), page).draw(new HudCanvas(gpu, frame, this::paint));
    }

    /** A few words at the top of the picture. */
    @Internal
    public Overlay notice(String text) {
        return (gpu, frame, ground) -> {
            HudCanvas canvas = new HudCanvas(gpu, frame, this::paint);
            TextPanel.Line line = new TextPanel.Line(text, canvas.unit() * 9 / 10, false, HudLayout.PAPER);
            TextPanel card = new TextPanel(
                    List.of(line), Math.max(40, frame.width() * 9 / 10), canvas.unit() / 2, HudLayout.BACKING);
            canvas.card(card, frame.width() / 2.0, 0.4 * canvas.unit(), 0.5, 0);
        };
    }

    private TextPanel.Painted paint(TextPanel card) {
        TextPanel.Painted found = painted.computeIfAbsent(card, TextPanel::paint);
        if (painted.size() > MOST_CARDS) {
            painted.remove(painted.keySet().iterator().next());
        }
        return found;
    }
}
