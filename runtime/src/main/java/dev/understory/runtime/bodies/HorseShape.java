package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.SkinnedModel;
import org.joml.Vector3f;

/** A saddled bay horse. */
final class HorseShape {
    private static final int COAT = 0x7A4628;
    private static final int BLACK = 0x201814;
    private static final int TACK = 0x3C2618;

    private final BodyBuilder body = new BodyBuilder();
    private final HoofedFrame frame = new HoofedFrame(body);

    SkinnedModel build() {
        frame.addJoints(new Vector3f(0, 1.88f, 1.02f));
        Loft.Painter shading = (position, normal, colour) -> colour.mul(1 - 0.12f * Math.max(0, normal.y()));
        body.loft(Finish.COAT)
                .painted(shading)
                .in(COAT)
                .on("rump")
                .at(0, 1.28, -0.85, 0)
                .at(0, 1.28, -0.78, 0.15, 0.19)
                .at(0, 1.27, -0.55, 0.26, 0.28)
                .on("body+rump")
                .at(0, 1.23, -0.28, 0.27, 0.27)
                .on("body")
                .at(0, 1.18, 0.02, 0.29, 0.31)
                .on("chest")
                .at(0, 1.2, 0.36, 0.24, 0.34)
                .at(0, 1.2, 0.6, 0.19, 0.25)
                .at(0, 1.18, 0.72, 0);
        body.loft(Finish.COAT)
                .painted(shading)
                .in(COAT)
                .on("chest")
                .at(0, 1.22, 0.42, 0.17, 0.27)
                .on("chest+neck")
                .at(0, 1.42, 0.62, 0.135, 0.24)
                .on("neck+upper_neck")
                .at(0, 1.64, 0.8, 0.098, 0.17)
                .on("upper_neck")
                .at(0, 1.81, 0.96, 0.08, 0.125)
                .on("head")
                .at(0, 1.9, 1.07, 0.06, 0.08);
        frame.addLegs(COAT, BLACK, 1, 1, shading);
        addHead();
        addHair();
        addTack();
        return body.build(1, 1.4, new HoofedClips(body.rig(), 0.95).all());
    }

    private void addHead() {
        Loft.Painter blaze = (position, normal, colour) -> colour.lerp(
                new Vector3f(0.85f),
                position.y() > 1.55 && position.y() < 1.87 && normal.y() + normal.z() > 0.9
                        ? Math.max(0, 1 - Math.abs(position.x()) / 0.028f)
                        : 0);
        body.loft(Finish.COAT)
                .painted(blaze)
                .in(COAT)
                .on("head")
                .at(0, 1.96, 1.0, 0)
                .at(0, 1.91, 1.04, 0.08, 0.085)
                .at(0, 1.79, 1.12, 0.1, 0.135)
                .at(0, 1.66, 1.25, 0.066, 0.088)
                .in(0x3A2A22)
                .at(0, 1.55, 1.35, 0.06, 0.074)
                .at(0, 1.5, 1.39, 0.05, 0.06)
                .at(0, 1.48, 1.405, 0);
        frame.addEyes(0.088, 1.83, 1.165);
        for (int side : new int[] {1, -1}) {
            body.loft(Finish.COAT)
                    .in(COAT)
                    .on("head")
                    .at(side * 0.055, 1.93, 1.03, 0.022)
                    .at(side * 0.07, 2.02, 1.035, 0.03, 0.02)
                    .in(BLACK)
                    .at(side * 0.074, 2.1, 1.05, 0);
            body.loft(Finish.LEATHER).in(0x100C0A).on("head").ball(side * 0.034, 1.545, 1.405, 0.013, 0.02, 0.013);
        }
    }

    private void addHair() {
        body.loft(Finish.CLOTH)
                .in(BLACK)
                .on("chest")
                .at(0, 1.55, 0.36, 0)
                .on("chest+neck")
                .at(0.012, 1.6, 0.49, 0.04, 0.06)
                .on("neck+upper_neck")
                .at(0.022, 1.76, 0.69, 0.052, 0.085)
                .on("upper_neck")
                .at(0.02, 1.9, 0.88, 0.046, 0.07)
                .on("head")
                .at(0, 1.975, 1.04, 0.03, 0.035)
                .at(0, 1.91, 1.16, 0.028, 0.014)
                .at(0, 1.86, 1.2, 0);
        body.loft(Finish.CLOTH)
                .in(BLACK)
                .on("rump")
                .at(0, 1.44, -0.76, 0.03)
                .on("tail")
                .at(0, 1.4, -0.9, 0.045)
                .on("tail+tail_tip")
                .at(0, 1.17, -0.99, 0.07, 0.08)
                .on("tail_tip")
                .at(0, 0.85, -1, 0.066, 0.085)
                .at(0, 0.62, -0.98, 0.035, 0.045)
                .at(0, 0.5, -0.97, 0);
    }

    private void addTack() {
        body.loft(Finish.CLOTH)
                .in(0x35507A)
                .on("body")
                .at(0, 1.3, -0.24, 0.255, 0.2)
                .at(0, 1.3, -0.235, 0.285, 0.212)
                .at(0, 1.29, 0.02, 0.296, 0.212)
                .at(0, 1.3, 0.26, 0.268, 0.24)
                .at(0, 1.3, 0.265, 0.22, 0.2);
        body.loft(Finish.LEATHER)
                .in(TACK)
                .on("body")
                .at(0, 1.18, 0.1, 0.291, 0.326)
                .at(0, 1.18, 0.16, 0.285, 0.332);
        body.loft(Finish.LEATHER)
                .in(0x5C3820)
                .on("body")
                .at(0, 1.59, -0.23, 0)
                .at(0, 1.52, -0.18, 0.16, 0.075)
                .at(0, 1.44, -0.04, 0.225, 0.085)
                .at(0, 1.44, 0.12, 0.215, 0.09)
                .at(0, 1.53, 0.23, 0.1, 0.07)
                .at(0, 1.61, 0.26, 0);
        body.loft(Finish.LEATHER)
                .in(TACK)
                .on("head")
                .at(0, 1.625, 1.281, 0.068, 0.087)
                .at(0, 1.607, 1.298, 0.066, 0.084);
        for (int side : new int[] {1, -1}) {
            body.loft(Finish.LEATHER)
                    .in(TACK)
                    .on("head")
                    .at(side * 0.062, 1.57, 1.3, 0.007)
                    .at(side * 0.103, 1.76, 1.11, 0.007)
                    .at(side * 0.06, 1.95, 1.0, 0.007);
            body.loft(Finish.LEATHER)
                    .in(TACK)
                    .on("head")
                    .at(side * 0.066, 1.56, 1.3, 0.006)
                    .on("upper_neck")
                    .at(side * 0.125, 1.53, 0.9, 0.006)
                    .on("chest")
                    .at(side * 0.14, 1.57, 0.55, 0.006)
                    .on("body")
                    .at(0, 1.63, 0.28, 0.006);
        }
    }
}
