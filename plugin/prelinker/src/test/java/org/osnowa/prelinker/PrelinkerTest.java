package org.osnowa.prelinker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Java's own linking of the same classes is the judge. */
class PrelinkerTest {
    private static final String PACKAGE = "org/osnowa/prelinker";

    @TempDir
    Path folder;

    private Path plain;
    private Path linked;

    @BeforeEach
    void prelinkTheSpecimen() throws IOException {
        plain = folder.resolve("plain.jar");
        linked = folder.resolve("new folder/linked.jar");
        try (var jar = FileSystems.newFileSystem(plain, Map.of("create", true));
                var classes = Files.newDirectoryStream(Path.of("target/test-classes", PACKAGE), "Specimen*")) {
            Path inside = Files.createDirectories(jar.getPath(PACKAGE));
            for (Path file : classes) {
                Files.copy(file, inside.resolve(file.getFileName().toString()));
            }
            Files.writeString(inside.resolve("words.txt"), "żółć");
        }
        Prelinker.main(new String[] {plain.toString(), linked.toString()});
    }

    @Test
    void everyLambdaAndRecordGivesWhatJavaGives() throws Exception {
        try (var loader = new URLClassLoader(new URL[] {linked.toUri().toURL()}, null)) {
            Class<?> specimen = loader.loadClass(Specimen.class.getName());
            for (long seed = 0; seed < 200; seed++) {
                var prelinked = (LongFunction<?>) specimen.getConstructor().newInstance();
                long spread = seed * 0x9E3779B97F4A7C15L;

                assertThat(prelinked.apply(spread)).isEqualTo(new Specimen().apply(spread));
            }
        }
    }

    @Test
    void onlyWhatItDoesNotKnowIsLeftForJavaToLink() throws IOException {
        assertThat(sites(plain)).contains("metafactory apply", "bootstrap equals", "bootstrap hashCode");
        assertThat(sites(linked)).containsOnly("altMetafactory get", "bootstrap toString");
    }

    @Test
    void otherFilesStayAndASecondCopyIsTheSame() throws IOException {
        Path again = folder.resolve("again.jar");
        Prelinker.main(new String[] {plain.toString(), again.toString()});

        assertThat(again).hasSameBinaryContentAs(linked);
        try (var jar = FileSystems.newFileSystem(linked)) {
            assertThat(Files.readString(jar.getPath(PACKAGE, "words.txt"))).isEqualTo("żółć");
        }
    }

    /** But for joined texts, which the application's own compiler options do away with. */
    private static List<String> sites(Path file) throws IOException {
        List<String> sites = new ArrayList<>();
        try (var jar = FileSystems.newFileSystem(file);
                Stream<Path> files = Files.list(jar.getPath(PACKAGE))) {
            for (Path own :
                    files.filter(name -> name.toString().endsWith(".class")).toList()) {
                var type = new ClassNode();
                new ClassReader(Files.readAllBytes(own)).accept(type, 0);
                type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                    if (instruction instanceof InvokeDynamicInsnNode site && !site.name.startsWith("makeConcat")) {
                        sites.add(site.bsm.getName() + " " + site.name);
                    }
                }));
            }
        }
        return sites;
    }
}
