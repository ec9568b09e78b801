package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Programs;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.util.List;

/** Which shaders make each effect, with the uniforms that are its own. */
record EffectShaders(Programs programs, WorldShape shape, GpuBuffer image) {
    /** {@code edited} are the layers in the order of their planes. */
    List<Program> of(Brush brush, List<LayerId> edited) {
        Effect effect = brush.effect();
        if (effect instanceof Sculpt.Smooth) {
            double reach = (brush.marginMetres() - 2) / shape.cellMetres(0);
            return List.of(get("smooth_measure").floats("reachSamples", Math.max(reach, 1.5)), get("smooth_apply"));
        }
        return List.of(effect instanceof Sculpt sculpt ? sculpting(sculpt) : painting(effect, edited));
    }

    private Program sculpting(Sculpt effect) {
        if (effect instanceof Sculpt.Raise raise) {
            return get("raise").floats("direction", raise.direction());
        }
        if (effect instanceof Sculpt.Flatten flatten) {
            return get("flatten").floats("target", flatten.heightMetres().orElseThrow());
        }
        if (effect instanceof Sculpt.Terrace terrace) {
            return get("terrace").floats("stepMetres", terrace.stepMetres());
        }
        if (effect instanceof Sculpt.Noise noise) {
            return get("noise").floats("sizeAndDirection", noise.sizeMetres(), noise.direction());
        }
        if (effect instanceof Sculpt.Clone clone) {
            int east = (int) Math.round(clone.eastMetres() / shape.cellMetres(0));
            int south = (int) Math.round(clone.southMetres() / shape.cellMetres(0));
            return get("clone")
                    .floats("liftMetres", clone.liftMetres())
                    .ints("sourced", -east, -south, shape.lastSampleX() - east, shape.lastSampleZ() - south);
        }
        if (effect instanceof Sculpt.Ramp ramp) {
            return get("ramp").floats("endHeights", ramp.startHeight(), ramp.endHeight());
        }
        if (effect instanceof Sculpt.Stamp stamp) {
            image.set(stamp.image().heights());
            double turn = Math.toRadians(stamp.turnDegrees());
            return get("stamp")
                    .ints("imageSize", stamp.image().columns(), stamp.image().rows())
                    .floats("turn", Math.cos(turn), Math.sin(turn))
                    .floats("heightMetres", stamp.heightMetres());
        }
        if (effect instanceof Sculpt.Erase) {
            return get("erase");
        }
        if (effect instanceof Sculpt.Shaded shaded) {
            return compiled(shaded);
        }
        throw new IllegalArgumentException("No shader makes " + effect);
    }

    private Program compiled(Sculpt.Shaded effect) {
        Program program;
        try {
            program = programs.generated("brushes/own.comp", effect.source());
        } catch (IllegalStateException e) {
            throw new InputException(
                    "the shader of the brush '" + effect.name() + "' has a mistake: " + e.getMessage());
        }
        for (Sculpt.Shaded.Uniform uniform : effect.uniforms()) {
            if (uniform.isWhole()) {
                program.ints(uniform.name(), (int) uniform.value());
            } else {
                program.floats(uniform.name(), uniform.value());
            }
        }
        return program;
    }

    private Program painting(Effect effect, List<LayerId> edited) {
        if (effect.painted().isPresent()) {
            return get("paint").ints("painted", edited.indexOf(effect.painted().get()));
        }
        if (effect instanceof Deposit deposit) {
            Window window = deposit.window();
            image.set(deposit.values());
            return get("deposit")
                    .ints("imageSize", window.columns(), window.rows())
                    .ints("cornerAndLevel", window.x(), window.z(), window.level())
                    .floats("factorAndMost", deposit.factor(), deposit.most());
        }
        if (effect instanceof Effect.Approach approach) {
            return get("approach").floats("target", approach.target());
        }
        // What shares a place with others, and paints none of them, takes them all away.
        if (effect.sharedKind().isPresent()) {
            return get("approach").floats("target", 0);
        }
        throw new IllegalArgumentException("No shader makes " + effect);
    }

    private Program get(String name) {
        return programs.get("brushes/" + name + ".comp");
    }
}
