package dev.understory.editor.checks;

import java.util.List;

/** Looks for one kind of problem. It runs on a thread of its own after each edit, and before a bake. */
public interface Check {
    List<Problem> run(Subject subject);
}
