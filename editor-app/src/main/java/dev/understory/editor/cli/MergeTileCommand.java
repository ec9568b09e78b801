package dev.understory.editor.cli;

import dev.understory.editor.store.Change;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Diagnosis;
import dev.understory.editor.store.Merge;
import dev.understory.procedural.layer.TileFile;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge-tile",
        description = "Merges two versions of a tile file into OURS. Git runs it, once git-setup has registered it.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class MergeTileCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both began with.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version, and then the result.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirs;

    @Parameters(index = "3", paramLabel = "PATH", description = "The tile's own path, which gives its place.")
    private String path;

    @Override
    int run() {
        for (Path file : List.of(base, ours, theirs)) {
            Diagnosis.of(file).filter(cause -> Content.read(file).length > 0).ifPresent(cause -> {
                throw new InputException(path + ": " + cause);
            });
        }
        Merge merge = Merge.of(
                new Change(path, Content.of(Content.read(base)), Content.of(Content.read(ours))), Content.read(theirs));
        // Git cannot be told to delete it, so a tile that has become empty is a file with no blocks.
        byte[] merged = merge.merged().bytes();
        AtomicFiles.write(
                ours,
                merged.length > 0
                        ? merged
                        : TileFile.empty(TileFile.decode(Path.of(path), Content.read(base))
                                        .cellsPerTile())
                                .bytes());
        merge.conflict()
                .ifPresent(
                        where -> tell(
                                "Conflict in " + path + ": both sides changed the same ground, " + where
                                        + ". The file now has all other changes of both, and ours there. Look at the place, and then run 'git add' on it."));
        return merge.conflict().isPresent() ? 1 : 0;
    }
}
