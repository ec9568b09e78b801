package dev.understory.runtime.input;

/** The settings that are on or off. All start off. */
public enum FlagSetting {
    INVERT_LOOK("Invert looking up and down"),
    /** Of the editor. */
    FILL_WINDOW("Fill the window when Play starts"),
    /** Of the player. */
    FULL_SCREEN("Full screen");

    public final String label;

    FlagSetting(String label) {
        this.label = label;
    }
}
