package dev.understory.editor.checks;

import java.util.List;

/** Looks for one kind of problem. */
interface Check {
    List<Problem> run(Subject subject);
}
