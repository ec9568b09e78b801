/** The reader of glTF 2.0. Assimp knows neither meshopt compression nor quantization, and misreads texture transforms, so only Draco is left to it. */
@Internal
@NullMarked
package dev.understory.procedural.gltf;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
