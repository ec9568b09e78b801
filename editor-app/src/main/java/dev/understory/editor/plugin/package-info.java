/** The half of a plug-in that only the editor needs. docs/extending.md walks through it. */
@NullMarked
package dev.understory.editor.plugin;

import org.jspecify.annotations.NullMarked;
