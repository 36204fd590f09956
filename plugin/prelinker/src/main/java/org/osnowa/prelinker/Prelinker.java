package org.osnowa.prelinker;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Copies jars with their classes linked ahead. Its arguments are pairs: a jar, and the copy to write. */
public final class Prelinker {
    private static final String CLASS = ".class";
    /** Two builds of the same source give the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 0, 0);

    private Prelinker() {}

    public static void main(String[] arguments) throws IOException {
        for (int i = 0; i < arguments.length; i += 2) {
            write(prelink(read(Path.of(arguments[i]))), Path.of(arguments[i + 1]));
        }
    }

    /** From a jar's files by name, which hold each class with all that are nested in it. */
    static Map<String, byte[]> prelink(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((name, bytes) -> {
            if (name.endsWith(CLASS)) {
                var type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                classes.put(type.name, type);
            }
        });
        Map<String, byte[]> linked = new LinkedHashMap<>(files);
        for (ClassNode type : classes.values()) {
            ClassNode host = type.nestHostClass == null ? type : requireNonNull(classes.get(type.nestHostClass));
            linkSites(type, host, linked);
        }
        for (ClassNode type : classes.values()) {
            var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            linked.put(type.name + CLASS, writer.toByteArray());
        }
        return linked;
    }

    /** Any other kind of site is left for Java to link. */
    private static void linkSites(ClassNode type, ClassNode host, Map<String, byte[]> linked) {
        int lambdas = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.suits(site)) {
                    String name = type.name + "$$" + lambdas++;
                    var lambda = new LambdaClass(name, site);
                    // As a member of the nest it may call the lambda's body, which is private.
                    host.visitNestMember(name);
                    linked.put(name + CLASS, lambda.write(host.name));
                    method.instructions.set(site, lambda.creation());
                } else if (instruction instanceof InvokeDynamicInsnNode site && RecordMethods.suits(site)) {
                    RecordMethods.spellOut(method, site);
                }
            }
        }
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }

    /** Not compressed, like every jar of the application. */
    private static void write(Map<String, byte[]> files, Path jar) throws IOException {
        Files.createDirectories(requireNonNull(jar.toAbsolutePath().getParent()));
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            zip.setMethod(ZipEntry.STORED);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                var sum = new CRC32();
                sum.update(file.getValue());
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                entry.setSize(file.getValue().length);
                entry.setCrc(sum.getValue());
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }
}
