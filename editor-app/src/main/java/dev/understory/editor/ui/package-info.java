/** The window. This is the only package of the editor that may use JavaFX. */
@NullMarked
package dev.understory.editor.ui;

import org.jspecify.annotations.NullMarked;
