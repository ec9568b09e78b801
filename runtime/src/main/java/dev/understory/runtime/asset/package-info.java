/** Meshes, images and models as plain data, ready for upload. */
@NullMarked
package dev.understory.runtime.asset;

import org.jspecify.annotations.NullMarked;
