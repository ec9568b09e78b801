package dev.understory.procedural.mission;

import dev.understory.runtime.mission.Mission;
import java.util.List;
import java.util.Map;

/** Lays a mission's tasks out from the top down, below its start at (0, 0). */
public final class GraphLayout {
    public static final int COLUMN = 180;
    public static final int ROW = 90;

    private final Map<String, Mission.Port> entrances;
    private Mission mission;

    private GraphLayout(Mission mission) {
        this.mission = mission;
        entrances = mission.entrances();
    }

    /** Tasks that nothing leads to go in a column at the left. */
    public static Mission tidied(Mission mission) {
        GraphLayout layout = new GraphLayout(mission);
        mission.after(Mission.Port.START)
                .ifPresent(first -> layout.place(first, 0.5 - layout.columnsOf(first) / 2.0, 1));
        double left =
                -0.5 - mission.after(Mission.Port.START).map(layout::columnsOf).orElse(1) / 2.0;
        int row = 1;
        for (String task : mission.tasks().keySet()) {
            if (!layout.entrances.containsKey(task)) {
                layout.put(task, left, row++);
            }
        }
        return layout.mission;
    }

    /** The tasks to which the shortest way from the start leads through this one. */
    private List<String> childrenOf(String task) {
        return mission.portsOf(task)
                .filter(port -> port.equals(entrances.get(mission.linkOf(port))))
                .map(mission::linkOf)
                .toList();
    }

    private int columnsOf(String task) {
        return Math.max(1, childrenOf(task).stream().mapToInt(this::columnsOf).sum());
    }

    /** Over the middle of all that follows it. */
    private void place(String task, double firstColumn, int row) {
        put(task, firstColumn + (columnsOf(task) - 1) / 2.0, row);
        double column = firstColumn;
        for (String child : childrenOf(task)) {
            place(child, column, row + 1);
            column += columnsOf(child);
        }
    }

    private void put(String task, double column, int row) {
        Mission.Node node = mission.node(task);
        mission = mission.with(task, node.movedBy((int) (column * COLUMN) - node.x(), row * ROW - node.y() - 20));
    }
}
