import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.util.List;

/**
 * Edits the world while another program holds its files, as a virus scanner does, and then kills the editor. It prints each reply.
 * This runs under Wine, whose programs cannot wait on a pipe from outside.
 */
final class HoldAndCrash {
    private final Process editor = new ProcessBuilder("cmd", "/c", "understory.cmd", "run", "world", "-").start();
    private final Writer lines = editor.outputWriter();
    private final BufferedReader replies = editor.inputReader();

    private HoldAndCrash() throws IOException {}

    public static void main(String[] args) throws Exception {
        new HoldAndCrash().run();
    }

    private void run() throws IOException, InterruptedException {
        for (String line : List.of("{'op':'edit','id':'Camp','yaw':30}", "{'op':'remove','id':'con'}")) {
            send(line);
            System.out.println(replies.readLine());
        }
        try (RandomAccessFile replaced = new RandomAccessFile("world/entities/Camp.json", "r");
                RandomAccessFile deleted = new RandomAccessFile("world/roads/con~.json", "r")) {
            send("{'op':'save'}");
            Thread.sleep(1500);
        }
        System.out.println(replies.readLine());
        send("{'op':'place','id':'unsaved','asset':'crate','at':[50,50]}");
        System.out.println(replies.readLine());
        editor.descendants().forEach(ProcessHandle::destroyForcibly);
        editor.waitFor();
    }

    private void send(String line) throws IOException {
        lines.write(line.replace('\'', '"') + "\n");
        lines.flush();
    }
}
