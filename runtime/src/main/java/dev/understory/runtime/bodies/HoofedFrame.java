package dev.understory.runtime.bodies;

import java.util.List;
import org.joml.Vector3fc;

/** The skeleton and the legs that the horse and the deer share. It is built at the horse's size. */
record HoofedFrame(BodyBuilder body) {
    static final double FETLOCK = 0.13;

    /** One leg. Its joints are named as "front_upper.l". */
    record Corner(boolean isFront, int side) {
        static final List<Corner> ALL =
                List.of(new Corner(true, 1), new Corner(true, -1), new Corner(false, 1), new Corner(false, -1));

        String joint(String part) {
            return (isFront ? "front_" : "hind_") + part + (side > 0 ? ".l" : ".r");
        }

        double x() {
            return side * (isFront ? 0.14 : 0.16);
        }

        double hoofZ() {
            return isFront ? 0.47 : -0.66;
        }
    }

    void addJoints(Vector3fc head) {
        body.joint("body", "", 0, 1.25, -0.05);
        body.joint("chest", "body", 0, 1.27, 0.3);
        body.joint("neck", "chest", 0, 1.36, 0.56);
        body.joint("upper_neck", "neck", 0, (1.36 + head.y()) / 2, (0.56 + head.z()) / 2);
        body.joint("head", "upper_neck", 0, head.y(), head.z());
        Corner.ALL
                .subList(0, 2)
                .forEach(leg -> addLegJoints(leg, "chest", new double[] {1.32, 0.46, 0.93, 0.44, 0.5, 0.475}));
        body.joint("rump", "body", 0, 1.32, -0.42);
        body.joint("tail", "rump", 0, 1.42, -0.82);
        body.joint("tail_tip", "tail", 0, 1.15, -0.98);
        Corner.ALL
                .subList(2, 4)
                .forEach(leg -> addLegJoints(leg, "rump", new double[] {1.32, -0.56, 0.95, -0.5, 0.56, -0.71}));
    }

    /** {@code places} are y and z of its three upper joints. */
    private void addLegJoints(Corner leg, String parent, double[] places) {
        body.joint(leg.joint("top"), parent, leg.x(), places[0], places[1]);
        body.joint(leg.joint("upper"), leg.joint("top"), leg.x(), places[2], places[3]);
        body.joint(leg.joint("lower"), leg.joint("upper"), leg.x(), places[4], places[5]);
        body.joint(leg.joint("hoof"), leg.joint("lower"), leg.x(), FETLOCK, leg.hoofZ());
    }

    /** {@code girth} is a factor on the thickness of the bones, and {@code muscle} on that of the shoulders and haunches. */
    void addLegs(int coat, int socks, double girth, double muscle, Loft.Painter painter) {
        for (Corner leg : Corner.ALL) {
            double x = leg.x();
            String top = leg.joint("top");
            String upper = leg.joint("upper");
            String lower = leg.joint("lower");
            Loft loft = body.loft(Finish.COAT).painted(painter).in(coat);
            if (leg.isFront) {
                loft.on("chest")
                        .at(0.5 * x, 1.5, 0.4, 0)
                        .on("chest+" + top)
                        .at(0.85 * x, 1.33, 0.46, 0.1 * muscle, 0.17 * muscle)
                        .on(top)
                        .at(1.08 * x, 1.12, 0.49, 0.115 * muscle, 0.18 * muscle)
                        .on(top + "+" + upper)
                        .at(x, 0.93, 0.45, 0.082 * muscle, 0.11 * muscle)
                        .on(upper)
                        .at(x, 0.76, 0.46, 0.06 * girth, 0.074 * girth)
                        .at(x, 0.58, 0.47, 0.043 * girth)
                        .in(socks)
                        .on(upper + "+" + lower)
                        .at(x, 0.5, 0.477, 0.05 * girth)
                        .on(lower)
                        .at(x, 0.42, 0.472, 0.035 * girth);
            } else {
                loft.on("rump")
                        .at(0.4 * x, 1.52, -0.54, 0)
                        .on("rump+" + top)
                        .at(0.75 * x, 1.36, -0.57, 0.15 * muscle, 0.25 * muscle)
                        .on(top)
                        .at(0.97 * x, 1.15, -0.57, 0.14 * muscle, 0.27 * muscle)
                        .on(top + "+" + upper)
                        .at(x, 0.95, -0.56, 0.1 * muscle, 0.18 * muscle)
                        .on(upper)
                        .at(x, 0.77, -0.62, 0.062 * girth, 0.1 * girth)
                        .at(x, 0.64, -0.685, 0.042 * girth, 0.06 * girth)
                        .in(socks)
                        .on(upper + "+" + lower)
                        .at(x, 0.56, -0.715, 0.048 * girth, 0.068 * girth)
                        .on(lower)
                        .at(x, 0.45, -0.7, 0.035 * girth, 0.043 * girth);
            }
            double z = leg.hoofZ();
            loft.at(x, 0.21, z - 0.004, 0.031 * girth, 0.036 * girth)
                    .on(lower + "+" + leg.joint("hoof"))
                    .at(x, FETLOCK + 0.01, z, 0.044 * girth, 0.05 * girth)
                    .on(leg.joint("hoof"))
                    .at(x, 0.07, z + 0.022, 0.042 * girth);
            body.loft(Finish.LEATHER)
                    .in(0x2A2522)
                    .on(leg.joint("hoof"))
                    .at(x, 0.075, z + 0.022, 0.046 * girth, 0.05 * girth)
                    .at(x, 0.004, z + 0.03, 0.057 * girth, 0.068 * girth)
                    .at(x, 0, z + 0.03, 0);
        }
    }

    void addEyes(double x, double y, double z) {
        body.loft(Finish.STEEL).in(0x100C0A).on("head").ball(x, y, z, 0.014, 0.018, 0.022);
        body.loft(Finish.STEEL).in(0x100C0A).on("head").ball(-x, y, z, 0.014, 0.018, 0.022);
    }
}
