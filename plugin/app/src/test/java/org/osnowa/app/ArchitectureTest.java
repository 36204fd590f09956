package org.osnowa.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.osnowa");

    @Test
    void packagesDependInOneDirection() {
        slices().matching("org.osnowa.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void coreKnowsNoGeoToolsFilesOrSql() {
        noClasses()
                .that()
                .resideInAPackage("org.osnowa.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.osnowa.process..", "org.osnowa.app..", "org.geotools..", "java.sql..", "java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void processesKnowNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.osnowa.process..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.osnowa.app..", "java.nio.file..", "org.sqlite..")
                .check(CLASSES);
    }

    @Test
    void theApplicationComputesOnlyThroughTheProcesses() {
        noClasses()
                .that()
                .resideInAPackage("org.osnowa.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.osnowa.core.adjustment..",
                        "org.osnowa.core.datum..",
                        "org.osnowa.core.sparse..",
                        "org.osnowa.core.polar..",
                        "org.osnowa.core.design..")
                .check(CLASSES);
    }
}
