/** The expression language of densities and masks, and its compiler to GLSL. docs/rules.md is its manual. */
@NullMarked
package dev.understory.procedural.rule;

import org.jspecify.annotations.NullMarked;
