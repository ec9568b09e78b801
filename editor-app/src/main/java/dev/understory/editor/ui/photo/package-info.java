/** Photo mode: the lens, the camera path, and the saving of pictures. */
@Internal
@NullMarked
package dev.understory.editor.ui.photo;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
