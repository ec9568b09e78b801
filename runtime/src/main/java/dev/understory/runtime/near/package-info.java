/** The ground close to the eye, in the detail that grass and particles need, on the GPU and on the CPU. */
@NullMarked
package dev.understory.runtime.near;

import org.jspecify.annotations.NullMarked;
