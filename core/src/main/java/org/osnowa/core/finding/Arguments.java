package org.osnowa.core.finding;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a statement's code and arguments off its record. */
final class Arguments {
    private record Shape(String code, List<RecordComponent> components) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(
                    type.getSimpleName().replaceAll("(?<=.)(?=\\p{Upper})", "_").toLowerCase(Locale.ROOT),
                    List.of(type.getRecordComponents()));
        }
    };

    private Arguments() {}

    static String codeOf(Class<?> type) {
        return SHAPES.get(type).code;
    }

    static Map<String, @Nullable Object> of(Statement statement) {
        Map<String, @Nullable Object> arguments = new LinkedHashMap<>();
        for (RecordComponent component : SHAPES.get(statement.getClass()).components) {
            try {
                arguments.put(component.getName(), component.getAccessor().invoke(statement));
            } catch (ReflectiveOperationException notPublic) {
                throw new IllegalStateException(notPublic);
            }
        }
        return arguments;
    }
}
