/** Generates eroded terrain. It runs once, on the CPU, because drainage is sequential; the result is stored in the project. */
@NullMarked
package dev.understory.procedural.generator;

import org.jspecify.annotations.NullMarked;
