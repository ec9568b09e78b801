package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OperationsTableTest {
    private static final Path DOCS = Path.of(System.getProperty("understory.root"), "docs");

    private static JsonNode schemaOf(String name) {
        return Cli.run("ops")
                .replies()
                .get(0)
                .get("operations")
                .valueStream()
                .filter(listed -> listed.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("schema");
    }

    @Test
    void theReferenceIsWhatTheTableGives() throws IOException {
        assertThat(Files.readString(DOCS.resolve("operations.md")).replace("\r", ""))
                .as("./understory ops --markdown > docs/operations.md")
                .isEqualTo(Cli.run("ops", "--markdown").out());
    }

    @Test
    void aSchemaHasTypesRangesDefaultsAndWhatEachToolNeeds() {
        JsonNode sculpt = schemaOf("sculpt");
        assertThat(sculpt.get("required").toString()).isEqualTo("[\"op\",\"tool\",\"radius\",\"points\"]");
        assertThat(sculpt.at("/properties/strength").toString())
                .isEqualTo("{\"type\":\"number\",\"minimum\":0.0,\"maximum\":1.0,\"default\":1.0}");
        JsonNode stamp = sculpt.get("allOf")
                .valueStream()
                .filter(variant ->
                        variant.at("/if/properties/tool/const").asText().equals("stamp"))
                .findFirst()
                .orElseThrow();
        assertThat(stamp.at("/then/required").toString()).isEqualTo("[\"height\"]");
    }

    @Test
    void theSchemasKnowEveryFieldOfTheManualsExample() throws IOException {
        JsonNode all = Cli.run("ops").replies().get(0).get("operations");
        List<ObjectNode> lines = Files.readAllLines(DOCS.resolve("command-line.md")).stream()
                .filter(line -> line.startsWith("{\"op\""))
                .map(Json::parse)
                .toList();
        assertThat(lines).hasSizeGreaterThan(50);
        for (ObjectNode line : lines) {
            JsonNode schema = all.valueStream()
                    .filter(listed -> listed.get("name").equals(line.get("op")))
                    .findFirst()
                    .orElseThrow()
                    .get("schema");
            List<String> given = line.propertyStream().map(Map.Entry::getKey).toList();
            assertThat(schema.findValues("properties").stream()
                            .flatMap(JsonNode::propertyStream)
                            .map(Map.Entry::getKey))
                    .as(line.toString())
                    .containsAll(given);
            assertThat(given)
                    .containsAll(schema.get("required")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
        }
    }
}
