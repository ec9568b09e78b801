/** Lossless compression of square maps and images: a fitted guess of each sample, and a range coder for what it is off by. */
@Internal
@NullMarked
package dev.understory.runtime.codec;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
