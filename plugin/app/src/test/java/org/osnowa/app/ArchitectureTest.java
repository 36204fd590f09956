package org.osnowa.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
                        "org.osnowa.core.fit..",
                        "org.osnowa.core.diagnosis..",
                        "org.osnowa.core.cadastre..",
                        "org.osnowa.core.datum..",
                        "org.osnowa.core.sparse..",
                        "org.osnowa.core.polar..",
                        "org.osnowa.core.design..")
                .check(CLASSES);
    }

    /** A string in the code, outside comments. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'\\\\?.'|\"((?:\\\\.|[^\"\\\\])*)\"");

    private static List<Path> sources(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.ROOT.resolve(module).resolve("src/main/java"))) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void coreHoldsNoSentenceFlagOrLayerName() throws IOException {
        Set<String> literals = new HashSet<>();
        for (Path source : sources("core")) {
            TOKEN.matcher(Files.readString(source))
                    .results()
                    .map(found -> found.group(1))
                    .filter(Objects::nonNull)
                    .forEach(literals::add);
        }
        assertThat(literals)
                .filteredOn(literal -> literal.matches("(?s).*(\\p{L}{2}|--).*"))
                .containsExactlyInAnyOrder("mm", "cc", "arcsec", "ImmutableEnumChecker", "(?<=.)(?=\\\\p{Upper})");
    }

    @Test
    void everyPackageSaysItsJobAndEveryClassHasANameOfItsOwn() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("core", "plugin/processes", "plugin/app")) {
            sources.addAll(sources(module));
        }
        assertThat(sources)
                .allSatisfy(source ->
                        assertThat(source.resolveSibling("package-info.java")).exists());
        assertThat(sources)
                .map(source -> source.getFileName().toString())
                .filteredOn(name -> !name.startsWith("package-info"))
                .doesNotHaveDuplicates();
    }
}
