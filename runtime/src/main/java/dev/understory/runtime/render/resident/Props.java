package dev.understory.runtime.render.resident;

import dev.understory.runtime.actor.PlacedActors;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * The props of one tile as instances, seated on the ground as it is drawn.
 *
 * @param cells the entities that they were chosen from
 * @param merged the groups that were left out
 * @param leansOnOthers whether any takes its height from another tile
 */
record Props(List<List<Entity>> cells, Set<String> merged, Instances instances, boolean leansOnOthers) {
    /** A prop is in a tile if its size is at least this share of the tile's. */
    private static final double LEAST_SHARE = 1 / 1100.0;

    static Props of(Tile tile, Ground ground, List<List<Entity>> cells, Set<String> merged, Manifest manifest) {
        WorldRect bounds = tile.key().bounds();
        double least = tile.key().level() == 0
                ? 0
                : LEAST_SHARE * TileKey.sideMetres(tile.key().level());
        Words words = new Words();
        boolean leansOnOthers = false;
        for (Entity entity : cells.stream().flatMap(List::stream).toList()) {
            int model = entity.kind() instanceof Entity.Prop prop ? manifest.indexOf(prop.asset()) : -1;
            if (model < 0
                    || PlacedActors.isAnimated(manifest.models().get(model))
                    || manifest.models().get(model).extent().sphereRadius()
                                    * entity.pose().scale()
                            < least
                    || (merged.contains(entity.group())
                            && HlodGroups.merges(manifest.models().get(model)))) {
                continue;
            }
            WorldPoint anchor = entity.pose().footing().anchor();
            boolean isOwn = anchor == null || bounds.contains(anchor.x(), anchor.z());
            leansOnOthers |= !isOwn;
            Vector3d position = entity.pose().footing().on(isOwn ? tile::heightAt : ground::heightAt);
            words.floats(position.x - bounds.minX(), position.y, position.z - bounds.minZ())
                    .ints(traits(
                            entity.pose(), model, manifest.models().get(model).tint()));
        }
        return new Props(cells, merged, new Instances(words.toArray()), leansOnOthers);
    }

    /** The three words of shaders/common/instance.glsl: a turn about y, and then the shortest tilt to its up. */
    private static int[] traits(Pose pose, int model, int tint) {
        Matrix3d turn = pose.turn();
        Vector3d up = turn.getColumn(1, new Vector3d());
        double length = Math.abs(up.x) + Math.abs(up.y) + Math.abs(up.z);
        double east = up.y >= 0 ? up.x / length : Math.copySign(1 - Math.abs(up.z) / length, up.x);
        double south = up.y >= 0 ? up.z / length : Math.copySign(1 - Math.abs(up.x) / length, up.z);
        // Straight down there is no shortest tilt, so it stops a step short.
        int eastSteps = (int) Math.max(-126, Math.min(126, Math.round(127 * east)));
        int southSteps = (int) Math.round(127 * south);
        Vector3d right = new Quaterniond()
                .rotationTo(unfolded(eastSteps / 127.0, southSteps / 127.0), new Vector3d(0, 1, 0))
                .transform(turn.getColumn(0, new Vector3d()));
        int yaw = (int) Math.round(Math.atan2(-right.z, right.x) / (2 * Math.PI) * (1 << 19)) & ((1 << 19) - 1);
        return Traits.packed(
                model,
                Instances.PLACED << 10 | 7 << 21 | (yaw >> 11) << 24,
                (int) Math.round(pose.scale() * 256) | (yaw & 0x7FF) << 12 | eastSteps << 24,
                Integer.reverseBytes(tint << 8) | southSteps << 24);
    }

    private static Vector3d unfolded(double east, double south) {
        double up = 1 - Math.abs(east) - Math.abs(south);
        return (up >= 0
                        ? new Vector3d(east, up, south)
                        : new Vector3d(
                                Math.copySign(1 - Math.abs(south), east), up, Math.copySign(1 - Math.abs(east), south)))
                .normalize();
    }
}
