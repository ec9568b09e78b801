package dev.understory.editor.ui;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Makes the JVM's archive of loaded classes, which shortens later launches. The launchers name the archive, and while there is none
 * have the JVM list what an editor loads.
 */
final class ClassArchive {
    private ClassArchive() {}

    /** Call it once a view is complete, when the list is too. It works on a thread of its own. */
    static void renew() {
        String archive = System.getProperty("understory.classes");
        String list = System.getProperty("understory.classList");
        if (archive != null && list != null) {
            Thread thread = new Thread(() -> dump(Path.of(list), Path.of(archive)), "class archive");
            thread.setDaemon(true);
            thread.start();
        } else if (archive != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            // Java or the jars have changed, so the next launch makes a new one.
            new File(archive).setWritable(true);
            new File(archive).delete();
        }
    }

    private static void dump(Path list, Path archive) {
        Path wholeLines = Path.of(list + ".copy");

        try {
            String names = Files.readString(list, StandardCharsets.ISO_8859_1);
            Files.writeString(wholeLines, names.substring(0, names.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
            // It takes some seconds, and goes on if the editor is closed meanwhile. The JVM ignores an unfinished
            // archive.
            new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xshare:dump",
                            // With the usual collector, Java 17 also archives objects, and fails at that.
                            "-XX:+UseSerialGC",
                            // An archive suits only heaps with its own size of pointer.
                            "-Xmx" + Runtime.getRuntime().maxMemory(),
                            "-XX:SharedClassListFile=" + wholeLines,
                            "-XX:SharedArchiveFile=" + archive,
                            "-cp",
                            System.getProperty("java.class.path"))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException readOnly) {
            // The next launch is only slower.
        }
    }
}
