/** The ground's virtual texture: materials and decals, composited into a cache of pages that follows the view. */
@NullMarked
package dev.understory.runtime.pages;

import org.jspecify.annotations.NullMarked;
