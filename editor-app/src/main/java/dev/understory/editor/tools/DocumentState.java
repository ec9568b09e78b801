package dev.understory.editor.tools;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.ModelLibrary;
import java.util.List;
import java.util.SortedMap;

/** What the window shows of the document, copied so that another thread can read it. */
public record DocumentState(
        Project project,
        Design design,
        boolean hasUnsavedWork,
        boolean isReadOnly,
        List<String> steps,
        int stepsDone,
        SortedMap<Integer, String> checkpoints,
        boolean showsBefore,
        List<LayerId> paintedLayers,
        List<String> problems,
        ModelLibrary models,
        Manifest manifest) {

    static DocumentState of(Document document) {
        return new DocumentState(
                document.project(),
                document.live().design(),
                document.hasUnsavedWork(),
                !document.keeper().obstacle().isEmpty(),
                document.steps(),
                document.stepsDone(),
                document.checkpoints(),
                document.showsBefore(),
                document.project().world().layers().ids(),
                document.problems(),
                document.live().models(),
                document.live().assets().manifest());
    }

    public Ecology ecology() {
        return design.ecology();
    }

    public List<String> masks() {
        return paintedLayers.stream()
                .filter(id -> id.kind() == LayerId.Kind.MASK)
                .map(LayerId::name)
                .toList();
    }
}
