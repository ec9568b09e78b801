package dev.understory.procedural.generator;

/** The forces that a landscape is eroded against, over the unit square. */
record Uplift(Template template, double sideMetres, long seed) {
    /** Mountains stop growing with the world at about this size; a larger one gets more of them. */
    private static final double RANGE_METRES = 12_000;

    /** Above 0 on land, and about 1 in the middle of an island. */
    double inland(double u, double v) {
        if (template != Template.ISLAND) {
            return 1;
        }
        double x = 2 * u - 1;
        double z = 2 * v - 1;
        double bentX = x + 0.2 * noise(x * 1.6, z * 1.6, 1);
        double bentZ = z + 0.2 * noise(x * 1.6, z * 1.6, 2);
        double coves = 0.2 * noise(bentX * 2.7, bentZ * 2.7, 3)
                + 0.1 * noise(bentX * 6.1, bentZ * 6.1, 4)
                + 0.035 * noise(bentX * 14, bentZ * 14, 5);
        return 1
                - Math.sqrt(bentX * bentX + bentZ * bentZ) / 0.84
                + coves
                - 0.6 * ramp(Math.max(Math.abs(x), Math.abs(z)), 0.82, 1);
    }

    /** 0 to 1: how fast the ground rises, which sets how steep its streams are. */
    double rate(double u, double v) {
        double repeats = 2.6 * Math.max(1, sideMetres / RANGE_METRES);
        double broad = noise(u * repeats, v * repeats, 6);
        double beds = 1 + 0.35 * noise(u * repeats * 5, v * repeats * 5, 7);
        return beds
                * switch (template) {
                    case ISLAND -> 0.12 + 0.75 * Math.pow(ramp(inland(u, v) + 0.55 * broad, 0, 1), 1.5);
                    case MOUNTAINS -> 0.12 + 0.88 * ramp(broad, -0.5, 0.45);
                    default -> 0.08 + 0.27 * ramp(noise(u * repeats * 1.8, v * repeats * 1.8, 9), -0.4, 0.6);
                };
    }

    /** How far the highest point ends above the lowest land. */
    double reliefMetres() {
        double span = Math.min(sideMetres, 1.6 * RANGE_METRES);
        return switch (template) {
            case ISLAND -> 0.085 * span;
            case MOUNTAINS -> 0.12 * span;
            default -> Math.min(0.05 * span, 320);
        };
    }

    /** Gradient noise from about -1 to 1. */
    double noise(double x, double z, int salt) {
        int column = (int) Math.floor(x + 0.37 * salt);
        int row = (int) Math.floor(z + 0.61 * salt);
        double dx = x + 0.37 * salt - column;
        double dz = z + 0.61 * salt - row;
        double across = ramp(dx, 0, 1);
        double north =
                slope(column, row, salt, dx, dz) * (1 - across) + slope(column + 1, row, salt, dx - 1, dz) * across;
        double south = slope(column, row + 1, salt, dx, dz - 1) * (1 - across)
                + slope(column + 1, row + 1, salt, dx - 1, dz - 1) * across;
        return 1.8 * (north + (south - north) * ramp(dz, 0, 1));
    }

    private double slope(int column, int row, int salt, double dx, double dz) {
        long bits = hash(column, row, salt);
        return ((int) bits * dx + (int) (bits >> 32) * dz) / 0x1p31;
    }

    long hash(int column, int row, int salt) {
        long bits = (seed * 64 + salt) * 0x9E3779B97F4A7C15L + column * 0xC2B2AE3D27D4EB4FL + row * 0x165667B19E3779F9L;
        bits = (bits ^ bits >>> 31) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 29) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 32;
    }

    static double ramp(double value, double from, double to) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }
}
