/** The annotations that describe a record's fields, and the mark on what promises nothing. */
@NullMarked
package dev.understory.runtime.api;

import org.jspecify.annotations.NullMarked;
