package dev.understory.editor.operations;

import dev.understory.editor.document.Document;
import dev.understory.editor.extension.OperationContext;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The game that a script plays, between its lines. */
final class ScriptGame {
    private final Document document;
    private @Nullable Game game;
    private @Nullable Take take;

    ScriptGame(Document document) {
        this.document = document;
    }

    static ScriptGame of(OperationContext context) {
        return ((ScriptRunner) context).game;
    }

    /** With every edit so far. */
    Game current() {
        Environment environment = document.live().design().climate().environment();
        game = Objects.requireNonNullElseGet(game, () -> new Game(document.live(), environment, List.of()));
        game.sync(environment, document.live().design().campaign().missions().values());
        if (take == null) {
            game.arrangeAsPlaced();
        } else {
            game.arrange(take.state().story().scenery());
        }
        return game;
    }

    /** Null stops it. */
    void play(@Nullable Take other) {
        take = other;
    }

    Take playing() {
        if (take == null) {
            throw new InputException("no game is being played; start one with the op 'play'");
        }
        return take;
    }

    /** Where a walker would stand, unless a height is given. */
    static Vector3d standing(Game game, WorldPoint place, @Nullable Double height) {
        Vector3d point = game.navigation().standingAt(game.land().shape().require(place));
        return height == null ? point : point.setComponent(1, height);
    }
}
