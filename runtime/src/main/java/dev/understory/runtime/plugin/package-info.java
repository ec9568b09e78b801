/** The half of a plug-in that a shipped game needs, and the way for a game to load it. docs/extending.md walks through them. */
@NullMarked
package dev.understory.runtime.plugin;

import org.jspecify.annotations.NullMarked;
