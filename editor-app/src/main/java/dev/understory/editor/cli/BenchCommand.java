package dev.understory.editor.cli;

import dev.understory.runtime.gpu.Gpu;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Times a fixed piece of work, the GPU's part included.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class BenchCommand extends Subcommand {
    private enum Name {
        FRAME,
        REGROW,
        SCULPT
    }

    @Parameters(paramLabel = "NAME", description = "frame, regrow or sculpt")
    private Name name;

    @Override
    public Integer call() {

        try (Gpu gpu = Gpu.open()) {
            print(
                    switch (name) {
                        case FRAME -> new FrameBench(gpu).run();
                        case SCULPT -> new SculptBench(gpu).run();
                        case REGROW -> new RegrowBench(gpu).run();
                    });
        }
        return 0;
    }
}
