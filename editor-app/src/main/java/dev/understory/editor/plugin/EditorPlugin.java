package dev.understory.editor.plugin;

/** What a plug-in adds to the editor and to the command line. Its jar names it in META-INF/services. */
public interface EditorPlugin {
    void register(EditorRegistrar registrar);
}
