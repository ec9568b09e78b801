/** A world's missions and their kept recordings as authored data, with the JSON in which both are stored and scripted. */
@NullMarked
package dev.understory.procedural.mission;

import org.jspecify.annotations.NullMarked;
