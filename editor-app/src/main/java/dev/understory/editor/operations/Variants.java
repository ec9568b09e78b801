package dev.understory.editor.operations;

import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.mission.TaskType;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.stream.Stream;

/** Marks a component of type {@link Fields}, which gets the whole line, for fields that depend on the kind that the line names. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Variants {
    Sort value();

    /** Which registry the kinds are in. */
    enum Sort {
        BRUSH("tool"),
        COMPONENT("asset"),
        TASK("type");

        /** The field that names the kind. */
        final String selector;

        Sort(String selector) {
            this.selector = selector;
        }

        List<RecordType<?>> kinds() {
            Stream<RecordType<?>> kinds =
                    switch (this) {
                        case BRUSH -> BrushType.REGISTRY.all().stream().map(BrushType::record);
                        case COMPONENT ->
                            ComponentType.REGISTRY.all().stream()
                                    .filter(ComponentType::isKind)
                                    .map(ComponentType::record);
                        case TASK -> TaskType.all().stream().map(TaskType::record);
                    };
            return kinds.toList();
        }
    }
}
