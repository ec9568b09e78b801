package dev.understory.runtime.game;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The start conditions. How a game begins.
 *
 * @param yaw as {@link Body} has it
 * @param mission one that is active from the first tick; empty for none
 * @param task where that one begins; empty for its start
 */
public record Opening(Vector3dc feet, double yaw, String mission, String task) {
    public static Opening at(Vector3dc feet, double yaw) {
        return new Opening(new Vector3d(feet), yaw, "", "");
    }
}
