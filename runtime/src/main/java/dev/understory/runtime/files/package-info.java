/** What it takes for files to work on Windows too: names that it allows, and patience with programs that hold them. */
@Internal
@NullMarked
package dev.understory.runtime.files;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
