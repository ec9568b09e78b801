/** Tests this machine's graphics driver against answers that the CPU works out, and against a stored picture. */
@Internal
@NullMarked
package dev.understory.editor.doctor;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
