package dev.understory.procedural.ground;

import dev.understory.procedural.text.Fields;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.DecalStyle;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The look of a road or of a free decal. docs/ground.md describes its JSON.
 *
 * @param usualMetres the width that a new road gets, or the size of a new decal
 */
public record Style(Kind kind, double usualMetres, DecalStyle look) {
    private static final int MOST_COATS = 8;

    /** What a style is for. */
    public enum Kind {
        ROAD,
        DECAL
    }

    static Style read(String id, Fields fields, ToIntFunction<String> materialIndex) {
        List<Coat> coats = fields.objects("coats").stream()
                .map(coat -> coat(coat, materialIndex))
                .toList();
        InputException.requireRange("the number of 'coats'", coats.size(), 1, MOST_COATS);
        int underfoot = fields.has("underfoot")
                ? materialIndex.applyAsInt(fields.text("underfoot"))
                : coats.get(0).material();
        Kind kind = fields.choice("for", List.of(Kind.values()));
        boolean isBare = fields.flag("bare", true) || kind == Kind.ROAD;
        Style style = new Style(kind, fields.number("size", 0.5, 60, 4), new DecalStyle(id, underfoot, isBare, coats));
        fields.refuseMisspelt();
        return style;
    }

    private static Coat coat(Fields fields, ToIntFunction<String> materialIndex) {
        double inner = fields.number("from", 0, 2, 0);
        double outer = fields.number("to", 0, 2, 1);
        Coat coat = new Coat(
                materialIndex.applyAsInt(fields.text("material")),
                (int) fields.number("order", 0, 100, 50),
                Math.min(inner, outer),
                Math.max(inner, outer),
                fields.number("ragged", 0, 1, 0.1),
                fields.number("soft", 0, 2, 0.3),
                fields.number("opacity", 0, 1, 1),
                fields.number("patchy", 0, 1, 0),
                fields.number("raised", -0.5, 0.5, 0),
                fields.number("streaks", 0, 1, 0),
                fields.flag("follows", false));
        fields.refuseMisspelt();
        return coat;
    }

    public String id() {
        return look.id();
    }
}
