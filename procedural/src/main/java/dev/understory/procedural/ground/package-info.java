/** What lies on the ground, as data: materials, and the styles of roads and decals. */
@NullMarked
package dev.understory.procedural.ground;

import org.jspecify.annotations.NullMarked;
