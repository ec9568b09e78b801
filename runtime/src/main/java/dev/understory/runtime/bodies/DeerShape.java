package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.SkinnedModel;
import org.joml.Vector3f;

/** A red deer: a stag with antlers, or a doe. */
final class DeerShape {

    private static final int PALE = 0xD6C6A8;

    private final BodyBuilder body = new BodyBuilder();
    private final HoofedFrame frame = new HoofedFrame(body);
    private final boolean isStag;

    DeerShape(boolean isStag) {
        this.isStag = isStag;
    }

    SkinnedModel build() {
        int coat = isStag ? 0x86583A : 0x9C6C44;
        double mane = isStag ? 1.3 : 1;
        frame.addJoints(new Vector3f(0, 1.81f, 0.92f));
        // The belly and the rump are pale, and the spine is dark.
        Loft.Painter shading = (position, normal, colour) -> colour.mul(1 - 0.18f * Math.max(0, normal.y()))
                .lerp(
                        Loft.rootsOf(PALE),
                        position.y() < 0.85
                                ? 0
                                : (float) Math.max(
                                        Poser.ease(-normal.y(), 0.55, 0.95), Poser.ease(-position.z(), 0.7, 0.8)));
        body.loft(Finish.COAT)
                .painted(shading)
                .in(coat)
                .on("rump")
                .at(0, 1.3, -0.82, 0)
                .at(0, 1.3, -0.76, 0.13, 0.16)
                .at(0, 1.29, -0.55, 0.21, 0.23)
                .on("body+rump")
                .at(0, 1.23, -0.3, 0.23, 0.26)
                .on("body")
                .at(0, 1.17, 0.02, 0.26, 0.32)
                .on("chest")
                .at(0, 1.18, 0.36, 0.22, 0.33)
                .at(0, 1.22, 0.58, 0.15, 0.21)
                .at(0, 1.22, 0.68, 0);
        body.loft(Finish.COAT)
                .painted(shading)
                .in(coat)
                .on("chest")
                .at(0, 1.22, 0.42, 0.14, 0.22)
                .in(isStag ? 0x5E402C : coat)
                .on("chest+neck")
                .at(0, 1.42, 0.62, 0.105 * mane, 0.155 * mane)
                .on("neck+upper_neck")
                .at(0, 1.59, 0.77, 0.088 * mane, 0.12 * mane)
                .in(coat)
                .on("upper_neck")
                .at(0, 1.73, 0.87, 0.074, 0.092)
                .on("head")
                .at(0, 1.84, 0.93, 0.05);
        body.loft(Finish.COAT)
                .in(coat)
                .on("head")
                .at(0, 1.85, 0.83, 0)
                .at(0, 1.845, 0.88, 0.07, 0.075)
                .at(0, 1.815, 0.99, 0.085, 0.095)
                .at(0, 1.76, 1.12, 0.048, 0.058)
                .in(0x6A5444)
                .at(0, 1.725, 1.22, 0.036, 0.042)
                .at(0, 1.72, 1.245, 0);
        body.loft(Finish.LEATHER).in(0x141010).on("head").ball(0, 1.735, 1.232, 0.028, 0.022, 0.022);
        body.loft(Finish.COAT)
                .in(coat)
                .on("rump")
                .at(0, 1.43, -0.74, 0.03)
                .on("tail")
                .at(0, 1.38, -0.85, 0.05, 0.03)
                .in(PALE)
                .at(0, 1.22, -0.89, 0);
        frame.addLegs(coat, 0x6A4C34, 0.76, 0.92, shading);
        frame.addEyes(0.072, 1.845, 1.035);
        for (int side : new int[] {1, -1}) {
            body.loft(Finish.COAT)
                    .in(coat)
                    .on("head")
                    .at(side * 0.05, 1.88, 0.9, 0.02)
                    .at(side * 0.13, 1.97, 0.87, 0.048, 0.016)
                    .at(side * 0.2, 2.07, 0.85, 0);
            if (isStag) {
                addAntler(side);
            }
        }
        return body.build(isStag ? 0.78 : 0.66, 1.4, new HoofedClips(body.rig(), 1.2).all());
    }

    private void addAntler(int side) {
        double[][] beam = {
            {0.04, 1.89, 0.95}, {0.1, 2.03, 0.91}, {0.24, 2.24, 0.78}, {0.31, 2.46, 0.72}, {0.26, 2.68, 0.76}
        };
        Loft loft = body.loft(Finish.LEATHER).in(0x7A6648).on("head");
        for (int at = 0; at < beam.length; at++) {
            double[] point = beam[at];
            loft.at(side * point[0], point[1], point[2], 0.024 * Math.sqrt(1 - at / (beam.length - 1.0)));
            if (at > 0 && at < beam.length - 1) {
                body.loft(Finish.LEATHER)
                        .in(0x7A6648)
                        .on("head")
                        .at(side * point[0], point[1], point[2], 0.016)
                        .at(side * (point[0] + 0.02), point[1] + 0.04, point[2] + 0.14, 0.012)
                        .in(PALE)
                        .at(side * (point[0] + 0.02), point[1] + 0.17, point[2] + 0.22, 0);
            }
        }
    }
}
