/** Particles that the wind carries: each emitter's live on the GPU, in a ring. */
@NullMarked
package dev.understory.runtime.particles;

import org.jspecify.annotations.NullMarked;
