package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.List;
import java.util.stream.Stream;

/** Runs the passes that plug-ins have added to one stage of a frame. */
@Internal
public final class PluginPasses implements Pass {
    public static final Registry<RenderPass> REGISTRY = new Registry<>("render pass", RenderPass::name, List.of());

    private final RenderPass.Stage stage;

    PluginPasses(RenderPass.Stage stage) {
        this.stage = stage;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !REGISTRY.names().isEmpty();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.concat(scene.targets().surfaceReads(), Stream.of(Use.target(scene.targets().light)));
    }

    @Override
    public void run(Scene scene) {
        for (Registry.Entry<RenderPass> entry : REGISTRY.entries()) {
            entry.provider().attempt(() -> {
                if (entry.kind().stage() == stage) {
                    entry.kind().draw(new OfScene(scene));
                }
                return entry;
            });
        }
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
