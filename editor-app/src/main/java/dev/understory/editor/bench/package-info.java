/** The benchmarks behind {@code understory bench}: fixed pieces of work, and what times them. */
@Internal
@NullMarked
package dev.understory.editor.bench;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
