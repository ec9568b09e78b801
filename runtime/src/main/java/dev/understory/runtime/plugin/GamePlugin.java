package dev.understory.runtime.plugin;

/**
 * What a plug-in adds to the game. Its jar names it in META-INF/services, and it must use no classes of the editor, since it is baked with
 * the packs and runs in the player.
 */
public interface GamePlugin {
    void register(GameRegistrar registrar);
}
