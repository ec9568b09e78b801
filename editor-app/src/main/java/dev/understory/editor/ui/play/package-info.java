/** Playing in the viewport: the game's controls, its recordings and the timeline that scrubs it. */
@Internal
@NullMarked
package dev.understory.editor.ui.play;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
