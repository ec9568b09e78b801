package dev.understory.editor.tools;

import dev.understory.editor.tools.brush.PaintTools;
import dev.understory.editor.tools.brush.RecordBrushTool;
import dev.understory.editor.tools.brush.SculptTools;
import dev.understory.editor.tools.growth.ExplainTool;
import dev.understory.editor.tools.growth.PlantTool;
import dev.understory.editor.tools.growth.TrampleTool;
import dev.understory.editor.tools.layout.LayoutTools;
import dev.understory.editor.tools.mission.MissionTool;
import dev.understory.editor.tools.place.PathTool;
import dev.understory.editor.tools.place.PatrolTool;
import dev.understory.editor.tools.place.PlaceTool;
import dev.understory.editor.tools.place.ScatterTool;
import dev.understory.editor.tools.place.TransformTool;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The registry of tools. A plug-in's is wrapped, so that a fault in it or in its drag switches it off. */
@Internal
public final class Tools {
    static final Registry<Tool> REGISTRY = new Registry<>(
            "tool",
            tool -> tool.info().name() + " of the mode " + Names.of(tool.info().mode()),
            Stream.of(
                            SculptTools.all(),
                            PaintTools.all(),
                            List.of(PlantTool.DELETE, PlantTool.PIN, new ExplainTool(), new TrampleTool()),
                            LayoutTools.all(),
                            TransformTool.all(),
                            List.of(
                                    new PlaceTool(),
                                    new PatrolTool(),
                                    new PathTool(),
                                    new ScatterTool(),
                                    new MissionTool()))
                    .<Tool>flatMap(List::stream)
                    .toList());

    private Tools() {}

    public static void register(Provider provider, Tool tool) {
        REGISTRY.add(provider, tool instanceof RecordBrushTool ? tool : new Guarded(provider, tool, tool.info()));
    }

    private record Guarded(Provider provider, Tool tool, Tool.Info info) implements Tool {
        @Override
        public Optional<Gesture> press(ToolContext context, Pointer pointer) {
            return provider.call(() -> tool.press(context, pointer))
                    .map(gesture -> new GuardedGesture(provider, gesture));
        }

        @Override
        public List<Overlay> cursor(ToolContext context, Pointer pointer) {
            return guarded(() -> tool.cursor(context, pointer));
        }

        @Override
        public List<Overlay> marks(ToolContext context) {
            return guarded(() -> tool.marks(context));
        }

        private List<Overlay> guarded(Supplier<List<Overlay>> overlays) {
            return provider.attempt(overlays).orElse(List.of()).stream()
                    .<Overlay>map(overlay -> new GuardedOverlay(provider, overlay))
                    .toList();
        }
    }

    private record GuardedOverlay(Provider provider, Overlay overlay) implements Overlay {
        @Override
        public void draw(Gpu gpu, Frame frame, Ground ground) {
            provider.attempt(() -> {
                overlay.draw(gpu, frame, ground);
                return overlay;
            });
        }
    }

    private record GuardedGesture(Provider provider, Gesture gesture) implements Gesture {
        @Override
        public void update(Pointer pointer) {
            guard(() -> gesture.update(pointer));
        }

        @Override
        public void rest(double seconds) {
            guard(() -> gesture.rest(seconds));
        }

        @Override
        public void end(double seconds) {
            guard(() -> gesture.end(seconds));
        }

        @Override
        public void cancel() {
            guard(gesture::cancel);
        }

        private void guard(Runnable work) {
            boolean wasOn = provider.isOn();
            boolean hasWorked = provider.attempt(() -> {
                        work.run();
                        return gesture;
                    })
                    .isPresent();
            if (wasOn && !hasWorked) {
                abandon();
            }
        }

        /** It may have an edit open, which would keep all others out. */
        private void abandon() {
            try {
                gesture.cancel();
            } catch (RuntimeException | LinkageError again) {
                provider.switchOff(again);
            }
        }
    }
}
