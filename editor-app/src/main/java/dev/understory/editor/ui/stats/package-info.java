/** The renderer's statistics, as a panel and as an overlay. */
@Internal
@NullMarked
package dev.understory.editor.ui.stats;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
