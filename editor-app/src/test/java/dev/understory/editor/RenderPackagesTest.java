package dev.understory.editor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Lens;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.ViewMode;
import org.junit.jupiter.api.Test;

/** The render package assembles its subpackages, which in turn read the types that describe a frame. No other cycle is allowed. */
class RenderPackagesTest {
    private static final String RENDER = "dev.understory.runtime.render";

    /** The module's own classes, without its tests. */
    private static final JavaClasses RUNTIME = new ClassFileImporter()
            .importUrl(Frame.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void theSubpackagesFormNoCycle() {
        slices().matching(RENDER + ".(*)..").should().beFreeOfCycles().check(RUNTIME);
    }

    @Test
    void theSubpackagesUseOnlyWhatDescribesAFrame() {
        noClasses()
                .that()
                .resideInAPackage(RENDER + ".*..")
                .should()
                .dependOnClassesThat(resideInAPackage(RENDER)
                        .and(not(belongToAnyOf(
                                Camera.class,
                                Feature.class,
                                Figure.class,
                                Frame.class,
                                Lens.class,
                                Overlay.class,
                                Quality.class,
                                ViewMode.class))))
                .check(RUNTIME);
    }

    @Test
    void noCycleLeadsThroughTheRestOfTheRuntime() {
        slices().matching("dev.understory.runtime.(*)..")
                .should()
                .beFreeOfCycles()
                .check(RUNTIME);
    }
}
