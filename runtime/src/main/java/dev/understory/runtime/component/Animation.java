package dev.understory.runtime.component;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.world.Component;

@About("Chooses the clip of a prop. Without it, a prop repeats its idle or its first clip.")
public record Animation(
        @About("Empty for the usual one.") @Usual("") String clip,

        @About("At 0 it holds its first pose.") @Limits(least = 0, most = 10, usual = 1)
        double speed)
        implements Component {}
