package dev.understory.runtime.hud;

import dev.understory.runtime.game.GameState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives the overlay for each state of a game, and keeps the lettering that it has used lately. */
public final class Hud {
    private static final int MOST_CARDS = 64;

    private final Map<TextPanel, TextPanel.Painted> painted = new LinkedHashMap<>(16, 0.75f, true);

    private record Shown(Hud hud, GameState state, Entities entities) implements Overlay {
        @Override
        public void draw(Gpu gpu, Frame frame, Ground ground) {
            new HudLayout(new HudCanvas(gpu, frame, hud::paint), state).draw(entities, ground);
        }
    }

    /** Equal states give equal overlays, so that a paused view can rest. */
    public Overlay of(GameState state, Entities entities) {
        return new Shown(this, state, entities);
    }

    private TextPanel.Painted paint(TextPanel card) {
        TextPanel.Painted found = painted.computeIfAbsent(card, TextPanel::paint);
        if (painted.size() > MOST_CARDS) {
            painted.remove(painted.keySet().iterator().next());
        }
        return found;
    }
}
