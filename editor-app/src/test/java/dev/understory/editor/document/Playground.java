package dev.understory.editor.document;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.game.Strand;
import dev.understory.runtime.nav.Waypoint;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A bare world with a game in it, for the tests of playing. */
final class Playground implements AutoCloseable {
    final Document document;
    final Game game;
    GameState state;

    Playground(Document document) {
        this.document = document;
        game = new Game(document.live(), Environment.AFTERNOON, List.of());
    }

    /** Level, 20 m up. */
    static Playground flat() {
        return new Playground(Edits.unsaved(WorldShape.square(400), new Base.Flat(20), new Unpainted("bare", false)));
    }

    static Playground shaped(DoubleBinaryOperator height) {
        return new Playground(
                Edits.unsaved(WorldShape.square(200), Edits.sampled(401, 0.5, height), new Unpainted("bare", false)));
    }

    /** {@code fields} are those of a script's line, without the braces and with single quotes. */
    void place(String id, String asset, double x, double z, String fields) {
        edit(new EntityEdits.Put(
                "Place",
                List.of(EntityJson.changed(
                        EntityJson.fresh(id, asset, new WorldPoint(x, z)), Edits.fields("{" + fields + "}")))));
    }

    void edit(Command command) {
        document.execute(command);
        sync();
    }

    void undo() {
        document.undo();
        sync();
    }

    private void sync() {
        game.sync(
                document.live().design().climate().environment(),
                document.live().design().campaign().missions().values());
    }

    /** {@code fields} are those of a mission's file, without the braces and with single quotes. */
    void mission(String id, String fields) {
        edit(new MissionEdits.Put(MissionJson.read(id, Edits.fields("{" + fields + "}"))));
    }

    Quest quest(String mission) {
        return state.story().quest(mission).orElseThrow();
    }

    List<String> active(String mission) {
        return quest(mission).strands().map(Strand::task).toList();
    }

    /** Down for a tick, and up for one. */
    void press(Input.Button button) {
        step(1, new Input(0, 0, Set.of(button)));
        step(1, Input.NONE);
    }

    List<Problem> problems(boolean replays) {
        return Validation.all(Subject.of(document), replays);
    }

    Vector3d at(double x, double z) {
        return game.navigation().standingAt(new WorldPoint(x, z));
    }

    void start(double x, double z) {
        state = game.start(at(x, z), 0);
    }

    /** Returns where the feet are then. */
    Vector3dc step(int ticks, Input input) {
        for (int tick = 0; tick < ticks; tick++) {
            state = game.step(state, input);
        }
        return state.player().position();
    }

    Vector3dc walk(int ticks, double east, double south) {
        return step(ticks, Input.walking(east, south));
    }

    Person person(String id) {
        return state.people().stream()
                .filter(person -> person.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    List<Waypoint> path(Vector3dc from, Vector3dc to) {
        return game.navigation().find(from, to).orElse(List.of());
    }

    @Override
    public void close() {
        document.close();
    }
}
