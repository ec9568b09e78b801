/** Missions as plain data: graphs of ready-made tasks, and what each task does in a tick. The game runs them. */
@NullMarked
package dev.understory.runtime.mission;

import org.jspecify.annotations.NullMarked;
