package dev.understory.editor.extension;

/**
 * A line of a script. Each kind is one record, whose components are the line's fields; the schema, the palette's form and the reference come
 * from them. A field that is {@code @Nullable}, or that has a usual value, may be left out.
 */
public interface Operation {
    /** The reply of one that has nothing to add to "ok". */
    Record DONE = new Done();

    /** See {@link #DONE}. */
    record Done() {}

    /**
     * Does it, on the thread that owns the world, and returns the fields of its reply. All that a plug-in's operation changes is one step of
     * the history, and is taken back if it throws. An {@link InputException} refuses the line, with its message.
     */
    Record run(OperationContext context);
}
