package dev.understory.runtime.stream;

import dev.understory.runtime.world.TileKey;
import java.util.List;

/**
 * The state of the quadtree.
 *
 * @param missing the tiles that the view wants and does not have
 * @param reachShare below 1 if every level has been pulled in to fit the budget
 */
public record StreamStats(
        List<TileKey> resident, List<TileKey> missing, Budget used, Budget budget, double reachShare) {}
