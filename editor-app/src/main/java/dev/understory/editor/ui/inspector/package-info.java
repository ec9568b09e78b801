/** The inspector and its forms. A {@code FormProvider} gives the form for one kind of selection. */
@Internal
@NullMarked
package dev.understory.editor.ui.inspector;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
