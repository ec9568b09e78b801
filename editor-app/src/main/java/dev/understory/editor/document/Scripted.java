package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.Design;
import dev.understory.runtime.api.Internal;

/** A command that was read from files, with the script line that would read them again. */
@Internal
public record Scripted(ObjectNode line, Command command) implements Command {
    @Override
    public String label() {
        return command.label();
    }

    @Override
    public String labelIn(Design design) {
        return command.labelIn(design);
    }

    @Override
    public void apply(Transaction transaction) {
        command.apply(transaction);
    }
}
