/** The kinds of component that an entity can have, and how their fields are read, written and renamed. */
@Internal
@NullMarked
package dev.understory.runtime.component;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
