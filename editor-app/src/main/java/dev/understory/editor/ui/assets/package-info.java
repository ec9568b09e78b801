/** The browsers of species, objects and materials, and the import of the user's own assets. */
@Internal
@NullMarked
package dev.understory.editor.ui.assets;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
