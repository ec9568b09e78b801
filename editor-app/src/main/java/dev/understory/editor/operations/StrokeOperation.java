package dev.understory.editor.operations;

import dev.understory.editor.document.Stroke;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.derive.LiveWorld;

/** An operation that is one brush stroke. The window does it bit by bit, as its path arrives. */
interface StrokeOperation extends Operation {
    Stroke strokeIn(LiveWorld live);

    @Override
    default Record run(OperationContext context) {
        return Operations.execute(context, strokeIn(context.document().live()));
    }
}
