package dev.understory.runtime.actor;

import dev.understory.runtime.bodies.Bodies;
import dev.understory.runtime.bodies.BodyBuilder;
import dev.understory.runtime.bodies.Finish;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.component.Cloth;
import java.util.List;

/** The timber that holds a cloth. */
final class Poles {
    /** An awning's front is lower than its back by this share of its length. Also in shaders/cloth/piece.glsl. */
    private static final double SLOPE = 0.2;

    private static final String JOINT = "root";
    private static final int WOOD = 0x5E4630;

    private final BodyBuilder body = new BodyBuilder();

    private Poles() {}

    static Appearance of(Cloth cloth) {
        Poles poles = new Poles();
        poles.body.joint(JOINT, "", 0, cloth.top() / 2, 0);
        double half = cloth.width() / 2;
        switch (cloth.shape()) {
            case BANNER -> {
                poles.upright(0, -0.09, cloth.top() + 0.3);
                poles.bar(half + 0.1, cloth.top(), -0.02);
            }
            case FLAG -> poles.upright(-half - 0.03, 0, cloth.top() + 0.15);
            case AWNING -> {
                for (double depth : new double[] {0, cloth.length()}) {
                    double top = cloth.top() - SLOPE * depth;
                    poles.upright(-half - 0.04, depth, top + 0.12);
                    poles.upright(half + 0.04, depth, top + 0.12);
                    poles.bar(half + 0.12, top - 0.03, depth);
                }
            }
        }
        return new Appearance(poles.body.build(1, 0.5, List.of()), Bodies.MATERIALS, -1);
    }

    /** It goes into the ground, which may slope. */
    private void upright(double x, double z, double top) {
        body.loft(Finish.CLOTH)
                .in(WOOD)
                .on(JOINT)
                .at(x, -0.6, z, 0.05)
                .at(x, top - 0.04, z, 0.035)
                .at(x, top, z, 0);
    }

    private void bar(double half, double y, double z) {
        body.loft(Finish.CLOTH).in(WOOD).on(JOINT).at(-half, y, z, 0.025).at(half, y, z, 0.025);
    }
}
