package dev.understory.editor.store;

/** What some edits have done to one file. {@code path} is within the project, with forward slashes. */
public record Change(String path, Content before, Content after) {
    /** Whether two people's changes to it can be put together. Of other files, one version wins whole. */
    public boolean isMergeable() {
        return path.endsWith(".json") || path.endsWith(".tile") || path.endsWith(".rule");
    }
}
