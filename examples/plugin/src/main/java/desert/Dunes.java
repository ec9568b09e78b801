package desert;

import dev.understory.editor.extension.SculptBrush;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;

/** A brush. Its shader is dunes.comp, and each of these numbers is a uniform there. */
@About("Drag to heap up dunes.")
record Dunes(
        @About("Metres from crest to crest.") @Limits(least = 4, most = 400, usual = 40)
        double spacing,

        @About("Where the wind comes from, in degrees clockwise from north.")
        @Limits(least = 0, most = 360, usual = 270)
        double wind)
        implements SculptBrush {}
