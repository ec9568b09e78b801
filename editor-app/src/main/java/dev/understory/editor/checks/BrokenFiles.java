package dev.understory.editor.checks;

import java.util.List;

/** Files that cannot be read, or that need an asset which is missing. */
final class BrokenFiles implements Check {
    @Override
    public List<Problem> run(Subject subject) {
        return subject.fileProblems().stream()
                .map(text -> new Problem(Problem.Severity.ERROR, "file", text, "", "", null, null))
                .toList();
    }
}
