package dev.understory.procedural.rule;

import dev.understory.runtime.world.WorldPoint;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2d;

/** The shaders' noise, written again for the CPU. */
record OracleNoise(int worldSeed) {
    private static int mix(int value) {
        int x = (value ^ value >>> 16) * 0x7FEB352D;
        x = (x ^ x >>> 15) * 0x846CA68B;
        return x ^ x >>> 16;
    }

    private static Vector2d random(int x, int z, int seed) {
        int bits = mix((x * 0x9E3779B1) ^ (z * 0x85EBCA77 + seed));
        return new Vector2d(bits & 0xFFFF, bits >>> 16).div(65536);
    }

    private int seedOf(double seed) {
        return mix(worldSeed + 0x632BE5AB * (int) seed);
    }

    private static Vector2d slopeAt(int x, int z, int seed) {
        int bits = (x * 0x9E3779B1) ^ (z * 0x85EBCA77 + seed * 0xC2B2AE3D);
        bits = (bits ^ bits >>> 15) * 0x2C1B3C6D;
        return new Vector2d(bits, bits << 12).div(Math.pow(2, 31));
    }

    private static double gradient(Vector2d at, int seed) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int x = (int) Math.floor(at.x) + (corner & 1);
            int z = (int) Math.floor(at.y) + (corner >> 1);
            Vector2d away = new Vector2d(at).sub(x, z);
            sum += slopeAt(x, z, seed).dot(away) * ease(1 - Math.abs(away.x)) * ease(1 - Math.abs(away.y));
        }
        return 1.8 * sum;
    }

    private static double ease(double t) {
        return 6 * Math.pow(t, 5) - 15 * Math.pow(t, 4) + 10 * Math.pow(t, 3);
    }

    double octaves(WorldPoint place, double size, double octaves, double seed, DoubleUnaryOperator shape) {
        Vector2d at = new Vector2d(place.x(), place.z()).div(Math.max(Math.abs(size), 0.5));
        double sum = 0;
        double weights = 0;
        for (int octave = 0; octave < (int) Math.max(1, Math.min(8, octaves)); octave++) {
            at = new Vector2d(0.8 * at.x + 0.6 * at.y + 0.37, 0.8 * at.y - 0.6 * at.x + 0.37);
            sum += shape.applyAsDouble(gradient(at, seedOf(seed) + octave)) / (1 << octave);
            weights += 1.0 / (1 << octave);
            at.mul(2);
        }
        return sum / weights;
    }

    double cells(WorldPoint place, double size, double seed) {
        Vector2d at = new Vector2d(place.x(), place.z()).div(Math.max(Math.abs(size), 0.5));
        double nearest = 1;
        for (int z = (int) at.y - 2; z <= at.y + 2; z++) {
            for (int x = (int) at.x - 2; x <= at.x + 2; x++) {
                nearest = Math.min(nearest, random(x, z, seedOf(seed)).add(x, z).distance(at));
            }
        }
        return nearest;
    }
}
