package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;

/** An entity's place, turn and size. It is rolled about z, pitched about x and then turned about y, anticlockwise from above. */
public record Pose(Footing footing, double yawDegrees, double pitchDegrees, double rollDegrees, double scale) {
    public static final double SMALLEST = 0.02;
    public static final double LARGEST = 15;

    public Pose {
        InputException.requireRange("the scale", scale, SMALLEST, LARGEST);
        DoubleStream.of(yawDegrees, pitchDegrees, rollDegrees)
                .forEach(angle -> InputException.requireRange("an angle in degrees", angle, -360, 360));
    }

    public static Pose at(WorldPoint place) {
        return new Pose(Footing.above(place, 0), 0, 0, 0, 1);
    }

    public WorldPoint place() {
        return footing.place();
    }

    public Pose with(Footing other) {
        return new Pose(other, yawDegrees, pitchDegrees, rollDegrees, scale);
    }

    /** The same to the bit on every machine, since the game depends on it. */
    public Matrix3d turn() {
        return about(1, yawDegrees).mul(about(0, pitchDegrees)).mul(about(2, rollDegrees));
    }

    static Matrix3d about(int axis, double degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        int first = (axis + 1) % 3;
        int second = (axis + 2) % 3;
        return new Matrix3d()
                .set(first, first, cos)
                .set(first, second, sin)
                .set(second, first, -sin)
                .set(second, second, cos);
    }

    /** From the model's own axes to the world's. */
    public Matrix4d on(DoubleBinaryOperator ground) {
        return new Matrix4d(turn().scale(scale)).setTranslation(footing.on(ground));
    }
}
