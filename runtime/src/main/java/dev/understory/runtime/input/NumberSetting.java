package dev.understory.runtime.input;

/** The settings that are numbers. The file, the editor's form and the player's menu are all made from this list. */
public enum NumberSetting {
    MOUSE_SENSITIVITY("Mouse sensitivity", 0.1, 5, 0.1, 1),
    STICK_SENSITIVITY("Stick sensitivity", 0.1, 5, 0.1, 1),
    DEAD_ZONE("Stick dead zone", 0, 0.6, 0.05, 0.2),
    MASTER_VOLUME("Master volume", 0, 1, 0.05, 1),
    EFFECTS_VOLUME("Effects", 0, 1, 0.05, 1),
    AMBIENCE_VOLUME("Ambience", 0, 1, 0.05, 1),
    VOICES_VOLUME("Voices", 0, 1, 0.05, 1);

    public final String label;
    public final double least;
    public final double most;
    /** What one press of a key changes it by. */
    public final double step;

    final double usual;

    NumberSetting(String label, double least, double most, double step, double usual) {
        this.label = label;
        this.least = least;
        this.most = most;
        this.step = step;
        this.usual = usual;
    }
}
