package dev.understory.editor.operations;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of a script's lines, as they come. A block comment may run over several. */
final class ScriptComments {
    private static final Pattern PART = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|//.*|/\\*");

    private boolean isInBlock;

    /** Comments become spaces, so that an error's column stays right. */
    String strip(String line) {
        StringBuilder kept = new StringBuilder(line);
        Matcher part = PART.matcher(line);
        int at = 0;
        while (at < line.length()) {
            int from = at;
            if (isInBlock) {
                int end = line.indexOf("*/", at);
                isInBlock = end < 0;
                at = isInBlock ? line.length() : end + 2;
            } else if (part.find(at)) {
                at = part.end();
                isInBlock = part.group().equals("/*");
                from = line.charAt(part.start()) == '"' ? at : part.start();
            } else {
                break;
            }
            kept.replace(from, at, " ".repeat(at - from));
        }
        return kept.toString();
    }

    boolean isUnclosed() {
        return isInBlock;
    }
}
