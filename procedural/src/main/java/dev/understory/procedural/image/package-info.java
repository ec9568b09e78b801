/** Users' images: decoding them, and making block-compressed textures with mip levels of them. */
@Internal
@NullMarked
package dev.understory.procedural.image;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
