package dev.understory.editor.document;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.stream.Stream;

/** Removes something that others may name. If the world cannot do without it, it is refused; either way they are all named. */
public record Removal(NameKind kind, String id, DesignCommand command) {
    /** Returns a sentence for each user that is left. */
    public List<String> runIn(Document document) {
        List<String> users = kind.isBuiltIn(id) ? List.of() : users(document.live());
        try {
            document.execute(command);
        } catch (InputException e) {
            throw users.isEmpty()
                    ? e
                    : new InputException("the " + kind.noun() + " '" + id + "' is used by " + String.join(", ", users)
                            + ". " + e.getMessage());
        }
        return users.stream().map(user -> user + " uses " + id).toList();
    }

    private List<String> users(LiveWorld live) {
        References references = new References(live.design(), kind, id, id + "_gone");
        references.users.remove("the " + kind.noun() + " '" + id + "'");
        Layers layers = live.world().layers();
        Stream<String> paint = layers.ids().stream()
                .filter(layer -> layer.kind() != LayerId.Kind.DENSITY
                        && !references.paintOf(layer).equals(layer))
                .map(layer -> layers.get(layer).keys().stream()
                        .map(block -> block.tile(live.shape()))
                        .distinct()
                        .count())
                .filter(tiles -> tiles > 0)
                .map(tiles -> "the paint on " + tiles + (tiles == 1 ? " tile" : " tiles"));
        return Stream.concat(references.users.stream(), paint).toList();
    }
}
