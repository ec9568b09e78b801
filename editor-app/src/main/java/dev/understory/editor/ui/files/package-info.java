/** Making, opening, saving, importing, exporting and baking a world, with the dialogs for those. */
@Internal
@NullMarked
package dev.understory.editor.ui.files;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
