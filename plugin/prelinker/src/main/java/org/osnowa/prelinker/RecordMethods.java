package org.osnowa.prelinker;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's implied equals and hashCode, with the results that Java gives them. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private RecordMethods() {}

    static boolean suits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                && List.of("equals", "hashCode").contains(site.name);
    }

    /** Such a site is all that its method holds. */
    static void spellOut(MethodNode method, InvokeDynamicInsnNode site) {
        method.instructions.clear();
        method.localVariables = null;
        var code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        Type record = (Type) site.bsmArgs[0];
        List<Handle> fields =
                Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        if (site.name.equals("equals")) {
            writeEquals(code, record, fields);
        } else {
            writeHashCode(code, record, fields);
        }
        code.returnValue();
    }

    private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
        Label unequal = code.newLabel();
        Label equal = code.newLabel();
        code.loadThis();
        code.loadArg(0);
        code.ifCmp(record, GeneratorAdapter.EQ, equal);
        code.loadArg(0);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, unequal);
        for (Handle field : fields) {
            code.loadThis();
            pushBoxed(code, record, field);
            code.loadArg(0);
            code.checkCast(record);
            pushBoxed(code, record, field);
            code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
            code.ifZCmp(GeneratorAdapter.EQ, unequal);
        }
        land(code, record, equal, true);
        code.returnValue();
        land(code, record, unequal, false);
    }

    private static void land(GeneratorAdapter code, Type record, Label label, boolean answer) {
        code.mark(label);
        Object[] locals = {record.getInternalName(), Type.getInternalName(Object.class)};
        code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, null);
        code.push(answer);
    }

    private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            pushBoxed(code, record, field);
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    /** Records compare and hash a number as its box does, which for NaN and -0.0 is not as == does. */
    private static void pushBoxed(GeneratorAdapter code, Type record, Handle field) {
        Type type = Type.getType(field.getDesc());
        code.getField(record, field.getName(), type);
        code.valueOf(type);
    }
}
