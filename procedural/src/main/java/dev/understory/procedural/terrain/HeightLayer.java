package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import java.util.Locale;

/** A layer of sculpting. The ground gets its samples times its strength. */
public record HeightLayer(String id, String name, double strength, boolean isVisible, boolean isLocked) {
    public static final double STRONGEST = 4;

    private static final String TAG = "__";
    private static final int LONGEST_ID = 48;

    public HeightLayer {
        Names.require("layer", id);
        InputException.requireRange("a layer's strength", strength, -STRONGEST, STRONGEST);
        if (name.isBlank() || name.length() > 80) {
            throw new InputException("a layer's name must have 1 to 80 characters");
        }
    }

    public HeightLayer(String id, String name) {
        this(id, name, 1, true, false);
    }

    /** An id with two underscores and some hexadecimal digits after it, which keep it apart from other people's. */
    public static String tagged(String id, long bits) {
        String whole = id + TAG + String.format(Locale.ROOT, "%06x", bits & 0xFFFFFF);
        return whole.substring(0, Math.min(LONGEST_ID, whole.length()));
    }

    /** Its tag may be left off. */
    public boolean answersTo(String other) {
        return id.equals(other) || id.startsWith(other + TAG);
    }

    public LayerId samples() {
        return new LayerId(LayerId.Kind.HEIGHT, id);
    }

    /** What its samples are multiplied by. */
    public double factor() {
        return isVisible ? strength : 0;
    }

    public HeightLayer requireUnlocked() {
        if (isLocked) {
            throw new InputException("the layer '" + name + "' is locked");
        }
        return this;
    }

    /** A brush moves the ground that is seen, which it cannot do through a layer that does not show. */
    public HeightLayer requireEditable() {
        if (Math.abs(factor()) < 0.01) {
            throw new InputException("the layer '" + name + "' " + (isVisible ? "has no strength" : "is hidden"));
        }
        return requireUnlocked();
    }
}
