/** Controls for the hour, the weather, the wind and the colour grade, and what shows those in the view. */
@Internal
@NullMarked
package dev.understory.editor.ui.environment;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
