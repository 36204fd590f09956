package org.osnowa.qgis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.process.OsnowaProcessFactory;

/** Installs the built zip into a clean profile of real QGIS, and runs the Python tests there. */
class PluginIT {
    private static final String PYTHON = "/usr/bin/python3";

    /** The GeoServer jar with all of GeoTools, and behind them the libraries that {@link GeoServerStandIn} needs. */
    private static String geoServerPath() {
        List<String> path = new ArrayList<>(List.of(
                Path.of("target/test-classes").toAbsolutePath().toString(),
                Path.of("../processes/target/osnowa-geoserver-" + OsnowaProcessFactory.version() + ".jar")
                        .toAbsolutePath()
                        .toString()));
        for (String library : List.of("geotools-wrapper-.*", "libraries-.*-trimmed.jar")) {
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(jar -> new File(jar).getName().matches(library))
                    .forEach(path::add);
        }
        return String.join(File.pathSeparator, path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"test_plugin.py", "test_project.py", "test_front_ends.py", "test_window.py"})
    void worksInQgis(String tests, @TempDir Path home) throws IOException, InterruptedException {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import qgis.core, shutil; assert shutil.which('xvfb-run')")
                                        .start()
                                        .waitFor()
                                == 0,
                "missing package: this test needs Debian's qgis, python3-qgis and xvfb");
        var builder = new ProcessBuilder(
                        PYTHON,
                        "-B",
                        Path.of("src/test/python", tests).toAbsolutePath().toString())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "OSNOWA_ZIP",
                                Path.of("target/osnowa-qgis-" + OsnowaProcessFactory.version() + ".zip")
                                        .toAbsolutePath()
                                        .toString(),
                        "OSNOWA_SAMPLES",
                                Path.of(System.getProperty("osnowa.root"), "sample-data")
                                        .toString(),
                        "OSNOWA_GEOSERVER_PATH", geoServerPath(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "HOME", home.toString(),
                        "QT_QPA_PLATFORM", "offscreen",
                        "LC_ALL", "C.UTF-8"));
        Process python = builder.start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(python.waitFor()).as(printed).isZero();
        assertThat(printed).containsPattern("Ran [1-9]\\d* tests?");
        assumeFalse(printed.contains("(skipped="), "Python skipped a test in " + tests);
    }
}
