package org.osnowa.prelinker;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that Java would make for one lambda or method reference, as LambdaMetafactory's documentation defines it. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";
    private static final String ONLY = "only";
    private static final Map<Integer, Integer> CALLS = Map.of(
            Opcodes.H_INVOKESTATIC, Opcodes.INVOKESTATIC,
            Opcodes.H_INVOKEVIRTUAL, Opcodes.INVOKEVIRTUAL,
            Opcodes.H_INVOKEINTERFACE, Opcodes.INVOKEINTERFACE,
            Opcodes.H_NEWINVOKESPECIAL, Opcodes.INVOKESPECIAL);
    private static final Map<Type, Type> UNBOXED = Stream.<Class<?>>of(
                    boolean.class,
                    byte.class,
                    char.class,
                    short.class,
                    int.class,
                    long.class,
                    float.class,
                    double.class)
            .collect(Collectors.toMap(
                    primitive ->
                            Type.getType(MethodType.methodType(primitive).wrap().returnType()),
                    Type::getType));

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final InvokeDynamicInsnNode site;
    private final Type self;
    private final Type[] captured;
    private final Method constructor;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        this.site = site;
        self = Type.getObjectType(name);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    static boolean suits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag());
    }

    /** What takes the site's place. */
    MethodInsnNode creation() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
    }

    byte[] write(String nestHost) {
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(site.desc).getInternalName()});
        writer.visitNestHost(nestHost);
        writeConstructor();
        writeFactory();
        writeCall();
        return writer.toByteArray();
    }

    private GeneratorAdapter begin(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, writer);
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    private void writeConstructor() {
        GeneratorAdapter code = begin(Opcodes.ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(Opcodes.ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "c" + i, captured[i]);
        }
        end(code);
    }

    /** A lambda that captures nothing has one instance. */
    private void writeFactory() {
        GeneratorAdapter code = begin(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc));
        if (captured.length > 0) {
            construct(code);
        } else {
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, ONLY, self.getDescriptor(), null, null);
            GeneratorAdapter once = begin(Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
            construct(once);
            once.putStatic(self, ONLY, self);
            end(once);
            code.getStatic(self, ONLY, self);
        }
        end(code);
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    /** The interface's method, which hands what was captured and its own arguments to the target. */
    private void writeCall() {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type[] declared = ((Type) site.bsmArgs[2]).getArgumentTypes();
        GeneratorAdapter code = begin(Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Type result = Type.getReturnType(target.getDesc());
        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "c" + i, captured[i]);
        }
        for (int i = 0; i < declared.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], declared[i]);
            convert(code, declared[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(
                requireNonNull(CALLS.get(target.getTag())),
                target.getOwner(),
                target.getName(),
                target.getDesc(),
                target.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, result, erased.getReturnType());
        }
        end(code);
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (UNBOXED.containsValue(to)) {
            Type primitive = UNBOXED.containsValue(from) ? from : UNBOXED.getOrDefault(from, to);
            if (!primitive.equals(from)) {
                code.unbox(primitive);
            }
            code.cast(primitive, to);
        } else if (UNBOXED.containsValue(from)) {
            code.valueOf(from);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }
}
