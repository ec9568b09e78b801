package dev.understory.editor.extension;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;

/** Takes a kind of file into a world, when one is dropped on the window or given to {@code understory asset}. */
public interface Importer {
    /** What it reads, in lower case, such as "model". */
    String name();

    /** By its name alone. The importers of plug-ins are asked before the built-in ones. */
    boolean accepts(Path file);

    /** The script line that takes the file in, which may be a "batch" of others. It is called with no world at hand, on any thread. */
    ObjectNode lineFor(Path file);
}
