package dev.understory.runtime.component;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Control;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.world.Component;
import org.joml.Vector3dc;

/** Cloth in the wind. It hangs across its entity's x, and {@code top} is above its footing. */
@About("A banner, a flag or an awning that moves in the wind.")
public record Cloth(
        Shape shape,

        @Control("Width, m") @Limits(least = 0.2, most = 12, usual = 1)
        double width,

        @Control("Length, m") @Limits(least = 0.2, most = 12, usual = 2.2)
        double length,

        @Control("Top, m") @About("How high its top edge is.") @Limits(least = 0, most = 30, usual = 4)
        double top,

        @Usual("#a8322a") Vector3dc colour,

        @About("Of its border and its emblem, or of an awning's stripes.") @Usual("#e6dcc0")
        Vector3dc trim,

        @About("Whether it brings the poles that hold it.") @Usual("true")
        boolean poles)
        implements Component {
    /** Where it is held. */
    public enum Shape {
        /** Along its top. */
        BANNER,
        /** Along one side. */
        FLAG,
        /** Along its back and its front, which is lower. */
        AWNING
    }
}
