package dev.understory.editor.operations;

import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;

/** An operation whose slow part, such as reading a file, needs no open world. The window does that part on another thread. */
interface SlowOperation extends Operation {
    /** Does the slow part, and returns the rest. */
    Operation prepare(Preparation world);

    @Override
    default Record run(OperationContext context) {
        return prepare(Preparation.of(context.document().live(), share -> {})).run(context);
    }
}
