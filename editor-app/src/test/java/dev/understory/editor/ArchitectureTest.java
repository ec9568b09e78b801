package dev.understory.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("dev.understory");

    @ParameterizedTest
    @CsvSource({
        "runtime, dev.understory.procedural.. dev.understory.viewport.. dev.understory.editor.. javafx..",
        "procedural, dev.understory.viewport.. dev.understory.editor.. javafx..",
        "viewport, dev.understory.procedural.. dev.understory.editor.."
    })
    void aModuleFollowsItsArrows(String module, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage("dev.understory." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden.split(" ", -1))
                .check(ALL);
    }

    @Test
    void onlyTheWindowAndTheBridgeKnowJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..editor.ui", "..viewport.bridge")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(ALL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.understory.(*).(*)").should().beFreeOfCycles().check(ALL);
    }
}
