package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.Reference;
import dev.understory.editor.operations.Schemas;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ops", description = "Lists the operations of edit scripts, each with its JSON Schema.")
final class OpsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "A world, whose plug-ins' operations are listed too.")
    private @Nullable Path folder;

    @Option(names = "--markdown", description = "Prints the manual's reference instead.")
    private boolean isMarkdown;

    record Listed(String name, String description, JsonNode schema) {}

    record Result(List<Listed> operations) {}

    @Override
    int run() {
        Optional.ofNullable(folder).ifPresent(this::open);
        if (isMarkdown) {
            printText(Reference.markdown());
        } else {
            print(new Result(Operations.REGISTRY.all().stream()
                    .map(type -> new Listed(type.name(), type.about(), Schemas.of(type)))
                    .toList()));
        }
        return 0;
    }
}
