package dev.understory.runtime.render.actors;

import dev.understory.runtime.actor.Actor;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.bodies.Finish;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.models.DrawGroup;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.MaterialTargets;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Draws actors, their fur and cloth into the G-buffer. */
public record ActorPass(ActorDrawer drawer, ClothSimulation cloth) implements Pass {
    /** Fur is drawn up to this many of its lengths away, at 720 rows. */
    private static final double FUR_LENGTHS = 380;

    /** On each square metre, for fur of 2 cm. Longer fur needs fewer to cover. */
    private static final double STRANDS = 9000;

    private static final int MOST_FURRED = 4;

    @Override
    public boolean isNeeded(Scene scene) {
        return !drawer.actors().isEmpty();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return scene.targets().surfaceWrites().stream();
    }

    @Override
    public void run(Scene scene) {
        scene.bind(scene.targets().surfaces);
        DrawState.TWO_SIDED.apply();
        drawSurfaces(scene, actor -> actor.appearance().index() < 0);
        cloth.draw(scene, scene.cameraView(), scene.cullingView(), "cloth/cloth.frag");
        if (scene.frame().shows(Feature.FUR)) {
            drawFur(scene);
        }
        // Built-in bodies do without the third target, which every pixel of the lighting would pay for.
        if (drawer.hasImported()) {
            MaterialTargets targets = scene.targets().materials(scene.gpu());
            scene.gpu().use(Use.target(targets.extra));
            scene.bind(targets.surfaces);
            drawSurfaces(scene, actor -> actor.appearance().index() >= 0);
        }
    }

    private void drawSurfaces(Scene scene, Predicate<Actor> counts) {
        drawer.draw(scene, scene.cameraView(), ActorDrawer.Layer.SURFACES, counts, (appearance, group) -> {
            (group.isTwoSided() ? DrawState.TWO_SIDED : DrawState.SOLID).apply();
            Variant variant = ActorDrawer.variantOf(appearance)
                    .with("HAS_NORMAL_MAP", group.shading() != DrawGroup.Shading.COLOUR)
                    .with("HAS_ALL_MAPS", group.shading() == DrawGroup.Shading.FULL);
            return scene.gpu()
                    .programs()
                    .get(
                            variant,
                            "actors/mesh.vert",
                            appearance.index() < 0 ? "actors/plain.frag" : "materials/surface.frag");
        });
    }

    private static double furReach(Scene scene, Actor actor) {
        return FUR_LENGTHS
                        * Math.min(0.05, actor.furMetres())
                        * QualitySettings.sharpness(scene.frame())
                        * scene.detailShare()
                + 0.5 * actor.modelRadius();
    }

    private void drawFur(Scene scene) {
        ToDoubleFunction<Actor> away = actor -> actor.centre().distance(scene.eye());
        drawer.actors().all().stream()
                .filter(actor -> actor.furMetres() > 0 && away.applyAsDouble(actor) < furReach(scene, actor))
                .filter(actor -> ActorDrawer.sees(scene.cullingView(), actor.centre(), actor.radius()))
                .sorted(Comparator.comparingDouble(away))
                .limit(MOST_FURRED)
                .forEach(actor -> drawFur(scene, actor));
    }

    private void drawFur(Scene scene, Actor actor) {
        Appearance appearance = actor.appearance();
        SkinnedModel model = appearance.model();
        int level = (int) Math.min(
                model.levels.size() - 1,
                model.levels.stream()
                        .filter(each -> each.mesh().triangleCount() > 6000)
                        .count());
        double thickness = (scene.isThorough() ? 1 : 0.3) * STRANDS * 0.02 / Math.max(0.02, actor.furMetres());
        // A patch makes at most 64 strands, so a coarse mesh is drawn several times.
        double perTriangle = thickness
                * 3
                * actor.modelRadius()
                * actor.modelRadius()
                / model.levels.get(level).mesh().triangleCount();
        int copies = (int) Math.min(16, 1 + perTriangle / 12);
        Program program = scene.gpu()
                .programs()
                .get(
                        ActorDrawer.variantOf(appearance),
                        "fur/fur.vert",
                        "fur/fur.tesc",
                        "fur/fur.tese",
                        "fur/fur.geom",
                        "fur/fur.frag")
                .matrix("clipFromEye", scene.cameraView().clip)
                .floats(
                        "fur",
                        actor.furMetres(),
                        thickness / copies,
                        furReach(scene, actor) - 0.5 * actor.modelRadius(),
                        0);
        DrawState.TWO_SIDED.apply();
        drawer.drawPatches(scene, actor, program, level, material -> hasFur(appearance, material), copies);
    }

    private static boolean hasFur(Appearance appearance, int material) {
        String name = appearance.materials().get(material).name();
        return appearance.index() < 0
                ? name.equalsIgnoreCase(Finish.COAT.name())
                : !name.matches("(?is).*(eye|hoo[fv]|horn|antler|teeth|claw|nose|saddle|leather|metal).*");
    }
}
