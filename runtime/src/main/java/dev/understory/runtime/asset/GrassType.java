package dev.understory.runtime.asset;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The blades that grow on a material. Colours are the square roots of albedos.
 *
 * @param heightMetres at which the mean tip stands in still air
 * @param variation 0 to 1: how far heights stray from that
 * @param lean how far a tip lies aside, for each metre up
 * @param curve 0 for a straight blade, 1 for one that rises and then arches over
 * @param give how readily it bends in the wind; about 1
 * @param clumping 0 to 1: how much a clump's blades gather and fan out
 */
public record GrassType(
        double heightMetres,
        double variation,
        double widthMetres,
        double perSquareMetre,
        double lean,
        double curve,
        double give,
        double clumpMetres,
        double clumping,
        Vector3dc tipColour,
        Head head) {

    /** shaders/grass/heads.comp draws these, in this order. */
    public enum Shape {
        PLUME,
        SPIKE,
        DAISY,
        SPIDER
    }

    /**
     * What some stems carry at their tips.
     *
     * @param share of the blades, from 0 to 1
     */
    public record Head(Shape shape, double share, double sizeMetres, Vector3dc colour) {
        public static final Head NONE = new Head(Shape.PLUME, 0, 0, new Vector3d());
    }
}
