/** The command line and the edit-script protocol. docs/command-line.md is their manual. */
@NullMarked
package dev.understory.editor.cli;

import org.jspecify.annotations.NullMarked;
