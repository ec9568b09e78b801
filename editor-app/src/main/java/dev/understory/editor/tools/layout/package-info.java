/** The tools of the Layout mode, which draw roads, rivers and lakes as splines, and place decals. */
@Internal
@NullMarked
package dev.understory.editor.tools.layout;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
