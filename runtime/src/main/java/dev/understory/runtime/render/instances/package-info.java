/** Culls and draws models: plants, rocks, props and figures. It also finds how near each model comes. */
@Internal
@NullMarked
package dev.understory.runtime.render.instances;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
