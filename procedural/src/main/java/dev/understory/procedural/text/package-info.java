/** Reading and writing the text that people edit: decoding, JSON with clear errors, names and suggestions. */
@NullMarked
package dev.understory.procedural.text;

import org.jspecify.annotations.NullMarked;
