/** Skeletons, clips and skinned meshes as plain data, and the arithmetic of poses: sampling, blending and inverse kinematics. */
@Internal
@NullMarked
package dev.understory.runtime.animation;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
