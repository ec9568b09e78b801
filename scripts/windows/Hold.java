import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps files open, as a virus scanner does, until a second after a save has begun to move them. */
final class Hold {
    public static void main(String[] files) throws Exception {
        List<RandomAccessFile> open = new ArrayList<>();
        for (String file : files) {
            open.add(new RandomAccessFile(file, "r"));
        }
        System.out.println("held");
        while (!Files.exists(Path.of("world/.understory/saving/plan"))) {
            Thread.sleep(20);
        }
        Thread.sleep(1000);
        for (RandomAccessFile file : open) {
            file.close();
        }
    }
}
