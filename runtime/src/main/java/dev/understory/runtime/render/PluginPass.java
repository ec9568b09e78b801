package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.stream.Stream;

/** A plug-in's pass as a step of a frame. If it throws, its plug-in is switched off. */
record PluginPass(Provider provider, RenderPass pass) implements Pass {
    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.concat(scene.targets().surfaceReads(), Stream.of(Use.target(scene.targets().light)));
    }

    @Override
    public void run(Scene scene) {
        provider.attempt(() -> {
            pass.draw(new OfScene(scene));
            return this;
        });
    }

    private record OfScene(Scene scene) implements RenderPass.Context {
        @Override
        public Gpu gpu() {
            return scene.gpu();
        }

        @Override
        public Frame frame() {
            return scene.frame();
        }

        @Override
        public Program program(String fragmentShader) {
            return scene.gpu().programs().generated("common/screen.vert", "post/own.frag", fragmentShader);
        }

        @Override
        public void drawScreen(Program program) {
            scene.drawScreen(scene.targets().lighting, DrawState.OVERLAY, program);
        }
    }
}
