/** The editor for rules, with its completion, sliders and heat map, and the panel that explains a place. */
@Internal
@NullMarked
package dev.understory.editor.ui.rules;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
