/** Reads other programs' model files, through Assimp. */
@NullMarked
package dev.understory.procedural.model;

import org.jspecify.annotations.NullMarked;
