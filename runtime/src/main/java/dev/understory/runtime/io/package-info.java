/** Reading and writing that every module shares: compression, atomic files, and errors meant for the user. */
@NullMarked
package dev.understory.runtime.io;

import org.jspecify.annotations.NullMarked;
