package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.Operation;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import java.util.TreeSet;

/** A script line that has been found good, and the operation that it stands for. */
public final class ParsedLine {
    final ObjectNode json;
    final Registry.Entry<RecordType<Operation>> type;
    final Operation operation;

    private ParsedLine(ObjectNode json, Registry.Entry<RecordType<Operation>> type, Operation operation) {
        this.json = json;
        this.type = type;
        this.operation = operation;
    }

    /** Throws {@link InputException} unless it names an operation, and its fields suit that. */
    public static ParsedLine of(ObjectNode line) {
        Fields fields = new Fields(line);
        Registry.Entry<RecordType<Operation>> type = Operations.REGISTRY
                .entry(fields.text("op"))
                .orElseThrow(() -> Names.unknown("op", fields.text("op"), new TreeSet<>(Operations.REGISTRY.names())));
        Operation operation = type.provider().call(() -> Operations.read(type.kind(), fields));
        // One with variants knows only later which fields it has.
        if (type.kind().properties().stream().noneMatch(property -> property.form() == Form.OTHER)) {
            fields.refuseMisspelt();
        }
        return new ParsedLine(line, type, operation);
    }

    /** With its slow part done, if it has one. Any thread may do that. */
    public ParsedLine prepared(Preparation world) {
        return operation instanceof SlowOperation slow ? new ParsedLine(json, type, slow.prepare(world)) : this;
    }

    /** The brush of a line that is a stroke. */
    public Brush brushIn(LiveWorld live) {
        return ((StrokeOperation) operation).strokeIn(live).brush();
    }
}
