/**
 * The window's frame: the launcher, the bars, the docks, the table of actions, and the wiring of the panels, which have packages of
 * their own below this one. No other packages of the editor may use JavaFX.
 */
@NullMarked
package dev.understory.editor.ui;

import org.jspecify.annotations.NullMarked;
