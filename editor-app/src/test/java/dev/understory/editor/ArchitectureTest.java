package dev.understory.editor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.DragEdit;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.document.LiveChange;
import dev.understory.editor.document.LiveStroke;
import dev.understory.editor.document.SavedView;
import dev.understory.editor.document.SetWind;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Tools;
import dev.understory.runtime.api.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("dev.understory");

    private static final String UI = "dev.understory.editor.ui.";
    private static final String PARTS = UI + "EditorParts";

    /** The classes that only assemble the window. */
    private static final String COMPOSITION_ROOT =
            Pattern.quote(UI) + "(EditorParts|EditorLauncher|EditorWindow|Workspace|DockTabs|ActionTable)(\\$.*)?";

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
                .resideOutsideOfPackages("..editor.ui..", "..editor.panel", "..viewport.bridge")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(ALL);
    }

    /** A package joins public-packages.txt only if it is meant for plug-ins or games, and then stays compatible for good. */
    @Test
    void everyPackageIsEitherPromisedOrInternal() throws IOException {
        List<String> unmarked = ALL.stream()
                .map(JavaClass::getPackage)
                .filter(each -> !each.isAnnotatedWith(Internal.class))
                .map(JavaPackage::getName)
                .distinct()
                .toList();
        assertThat(unmarked)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("src/test/resources/public-packages.txt")));
    }

    /** The renderer's passes use the released types of the package that assembles them; RenderPackagesTest says which. The released Tool.all lists the built-in tools through Tools, and the files' readers use the released readers of JSON. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.understory.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("..runtime.render.*"),
                        JavaClass.Predicates.resideInAPackage("..runtime.render"))
                .ignoreDependency(
                        JavaClass.Predicates.belongToAnyOf(Tools.class),
                        JavaClass.Predicates.resideInAPackage("..editor.tools.*"))
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("..editor.document.files"),
                        JavaClass.Predicates.belongToAnyOf(
                                EntityJson.class, LayoutJson.class, SavedView.class, SetWind.class))
                .check(ALL);
    }

    /** So a macro misses nothing. Session keeps its released way in for commands, which the window does not use. */
    @Test
    void theWindowChangesAWorldOnlyThroughOperations() {
        Set<String> changing =
                Set.of("execute", "begin", "asOneStep", "undo", "redo", "goTo", "nameCheckpoint", "save");
        noClasses()
                .that()
                .resideInAnyPackage("..editor.ui..", "..editor.tools..")
                .and()
                .doNotBelongToAnyOf(Session.class)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a document is changed directly",
                        access -> (access.getTargetOwner().isEquivalentTo(Document.class)
                                        || access.getTargetOwner().isEquivalentTo(Session.class))
                                && changing.contains(access.getName())))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(LiveChange.class, LiveStroke.class, DragEdit.class)
                .check(ALL);
    }

    @Test
    void onlyTheCompositionRootHoldsAllOfTheWindowsParts() {
        noClasses()
                .that()
                .haveNameNotMatching(COMPOSITION_ROOT)
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName(PARTS)
                .check(ALL);
    }

    /** Otherwise any class that holds some parts could become a service locator for the others. */
    @Test
    void aPartOfTheWindowIsHandedOverAndNeverFetched() {
        Set<JavaClass> parts =
                ALL.get(PARTS).getFields().stream().map(JavaField::getRawType).collect(Collectors.toSet());
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "a part is fetched from another class", access -> fetchesOneOf(parts, access)))
                .check(ALL);
    }

    private static boolean fetchesOneOf(Set<JavaClass> parts, JavaAccess<?> access) {
        String owner = outermostName(access.getTargetOwner());
        if (owner.equals(PARTS) || owner.equals(outermostName(access.getOriginOwner()))) {
            return false;
        }
        AccessTarget target = access.getTarget();
        return (target instanceof AccessTarget.FieldAccessTarget field && parts.contains(field.getRawType()))
                || (target instanceof AccessTarget.MethodCallTarget method
                        && parts.contains(method.getRawReturnType()));
    }

    private static String outermostName(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermostName).orElse(type.getName());
    }
}
