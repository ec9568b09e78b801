package dev.understory.runtime.component;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Control;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Radius;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.world.Component;

@Named("sound")
@About("Plays a sound from where it stands.")
public record SoundSource(
        @Usual("fire") String sound,
        @Limits(least = 0, most = 2, usual = 1) double volume,

        @Control("Reach, m") @Radius @Limits(least = 1, most = 500, usual = 25)
        double reach,

        @Control("Every, s")
        @About("Seconds from one start to the next; 0 loops it.")
        @Limits(least = 0, most = 3600, usual = 0)
        double every)
        implements Component {}
