package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldRect;

/** Works out slope and curvature. */
final class LandformStage implements Stage {
    private static final double CURVATURE_METRES = 6.25;

    /** One more cell for those who interpolate between samples. */
    @Override
    public double reachMetres(DerivationPlan plan, int level) {
        return Math.max(CURVATURE_METRES, plan.cellMetres(level)) + plan.cellMetres(level);
    }

    @Override
    public void run(StageContext work, WorldRect area) {
        double cell = work.plan.cellMetres(work.tile.level());
        double reach = Math.max(CURVATURE_METRES, cell);
        // Real ground is rough at all scales, so a wider stencil is scaled down by less than its square.
        Program program = work.gpu
                .programs()
                .get("derive/landform.comp")
                .ints("curvatureSamples", (int) (reach / cell))
                .floats("curvatureScale", Math.pow(CURVATURE_METRES / reach, 1.5));
        Window samples = work.samplesOf(area);
        program.ints("area", samples.x(), samples.z(), samples.columns(), samples.rows());
        work.dispatch(
                program,
                samples.columns() / 4 + 2,
                samples.rows(),
                Use.fetched(4, work.scratch.planes),
                Use.writes(5, work.scratch.landforms));
    }
}
