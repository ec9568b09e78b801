package dev.understory.editor.checks;

import dev.understory.editor.document.Document;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.way.WayFault;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.mission.Mission;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The validation context. What the checks look at.
 *
 * @param fileProblems why files of the project are not in use
 * @param wayFaults finds where roads and water do not fit, which takes a while
 * @param game gives one that is played in this design. A check that needs no ground does not ask for it.
 */
public record Subject(
        Design design, List<String> fileProblems, Supplier<Game> game, Supplier<List<WayFault>> wayFaults) {
    public Subject(Design design, List<String> fileProblems, Supplier<Game> game) {
        this(design, fileProblems, game, List::of);
    }

    /** On the GL thread. */
    public static Subject of(Document document) {
        Design design = document.live().design();
        Game game = new Game(
                document.live(),
                design.climate().environment(),
                design.campaign().missions().values());
        LiveWorld live = document.live();
        return new Subject(
                design,
                document.problems(),
                () -> game,
                () -> live.network().faults(design.layout().joinsWays(), live.survey()::graded));
    }

    Stream<Mission> missions() {
        return design.campaign().missions().values().stream();
    }
}
