package desert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;

/** An operation. All that it places is one step of the history. */
@About("Places the gates of a race along a line, as markers.")
record Slalom(
        WorldPoint from,
        WorldPoint to,
        @Limits(least = 2, most = 50, usual = 4) int gates) implements Operation {
    record Reply(List<String> ids) {}

    @Override
    public Record run(OperationContext context) {
        List<String> ids = new ArrayList<>();
        for (int gate = 0; gate < gates; gate++) {
            WorldPoint place = from.towards(to, gate / (gates - 1.0));
            ObjectNode line = Json.object().put("op", "place").put("asset", "marker");
            line.putArray("at").add(place.x()).add(place.z());
            ids.add(context.run(line).get("id").asText());
        }
        return new Reply(ids);
    }
}
