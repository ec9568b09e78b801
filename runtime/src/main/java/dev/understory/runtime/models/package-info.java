/** Models on the GPU: their textures and fine meshes are streamed in as they are needed, within a fixed budget. */
@NullMarked
package dev.understory.runtime.models;

import org.jspecify.annotations.NullMarked;
