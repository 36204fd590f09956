package org.osnowa.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** The built jar, beside only what GeoServer has. */
class GeoServerJarIT {
    private static final Path JAR = Path.of("target/osnowa-geoserver-" + OsnowaProcessFactory.version() + ".jar");

    @Test
    void holdsOnlyItsOwnClasses() throws IOException {
        try (var jar = new JarFile(JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/osnowa/"));
        }
    }

    @Test
    void suitsTheOldestJavaThatGeoServerRunsOn() throws IOException {
        int classFormatOfJava17 = 61;
        try (var jar = new JarFile(JAR.toFile())) {
            for (JarEntry entry : jar.stream()
                    .filter(file -> file.getName().endsWith(".class"))
                    .toList()) {
                assertThat((int) jar.getInputStream(entry).readNBytes(8)[7])
                        .as(entry.getName())
                        .isLessThanOrEqualTo(classFormatOfJava17);
            }
        }
    }

    @Test
    void everyProcessIsFoundAndRuns() throws Exception {
        List<URL> path = new ArrayList<>(List.of(JAR.toUri().toURL()));
        // The GeoTools bundle carries ejml-core and ejml-ddense 0.41, as GeoServer does.
        Stream.of(Processors.class, Geometry.class, org.apache.commons.lang3.StringUtils.class, Client.class)
                .forEach(type ->
                        path.add(type.getProtectionDomain().getCodeSource().getLocation()));
        // GeoTools also scans the system class path, and logs each class there that it then has to pass over.
        java.util.logging.LogManager.getLogManager().reset();
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (var server = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(server);
            assertThatThrownBy(() -> server.loadClass(FDistribution.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            try (var jar = new JarFile(JAR.toFile())) {
                for (String name : jar.stream()
                        .map(JarEntry::getName)
                        .filter(entry -> entry.endsWith(".class"))
                        .toList()) {
                    // Linking a class finds any library that it lacks, whether or not the runs below reach it.
                    Class.forName(name.replace(".class", "").replace('/', '.'), true, server);
                }
            }
            var figures = (Map<?, ?>) ((Supplier<?>) server.loadClass(Client.class.getName())
                            .getConstructor()
                            .newInstance())
                    .get();

            assertThat(Stream.of("Adjust", "Datum", "Displace", "Polar", "Redraw")
                            .mapToDouble(name -> (Double) figures.get(name))
                            .toArray())
                    .containsExactly(new double[] {100.02, 0, 20, 100.03, 5}, within(1e-5));
            assertThat((Double) figures.get("Design")).isCloseTo(82.25, within(0.005));
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }
}
