package dev.soba.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass.Predicates;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOBA = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.soba");

    @Test
    void modulesDependOnlyDownward() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("dev.soba.app..")
                .layer("extension")
                .definedBy("dev.soba.extension..")
                .layer("targets")
                .definedBy("dev.soba.target..")
                .layer("backend")
                .definedBy("dev.soba.backend..")
                .layer("core")
                .definedBy("dev.soba.core..")
                .whereLayer("extension")
                .mayOnlyAccessLayers("targets", "core")
                .whereLayer("targets")
                .mayOnlyAccessLayers("core")
                .whereLayer("backend")
                .mayOnlyAccessLayers("core")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(SOBA);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.soba.(**)").should().beFreeOfCycles().check(SOBA);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.soba.app..")
                .or()
                .resideInAnyPackage("dev.soba.app.cli..", "dev.soba.app.product..", "dev.soba.app.templates..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOBA);
    }

    @Test
    void onlyTheStoresSpeakSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.soba.backend.sql", "dev.soba.backend.sqlite", "dev.soba.backend.postgres")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "org.sqlite..", "org.postgresql..", "com.zaxxer..")
                .check(SOBA);
    }

    @Test
    void viewModelsKnowNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat(Predicates.assignableTo("javafx.scene.Node")
                        .or(Predicates.resideInAnyPackage("javafx.scene.control..", "javafx.stage..")))
                .check(SOBA);
    }

    @Test
    void noStateIsStatic() {
        fields().that().areStatic().should().beFinal().check(SOBA);
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(Predicates.assignableTo("javafx.beans.Observable")
                        .or(Predicates.resideInAPackage("java.util.concurrent.atomic"))
                        .or(Predicates.assignableTo(ConcurrentMap.class))
                        .or(Predicates.assignableTo(Executor.class))
                        .or(Predicates.assignableTo(ThreadLocal.class)))
                .check(SOBA);
    }
}
