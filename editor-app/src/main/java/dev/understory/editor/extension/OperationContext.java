package dev.understory.editor.extension;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;

/** What an operation works on. */
public interface OperationContext {
    /** The open world. Read it through {@link Document#live}, and change it with commands or with {@link #run}. */
    Document document();

    /** Runs a script line, and returns the fields of its reply. Throws {@link InputException} if it is refused. */
    ObjectNode run(ObjectNode line);
}
