/** A world's wind, hour and weather, its presets of those, and colour grades. */
@NullMarked
package dev.understory.procedural.climate;

import org.jspecify.annotations.NullMarked;
