package dev.understory.editor.tools;

import dev.understory.editor.checks.Problem;
import java.util.List;

/** A validation result. What validation has found so far. {@code hasReplayed} if the kept recordings were played since the last edit. */
public record Verdict(List<Problem> problems, boolean isChecking, boolean hasReplayed) {}
