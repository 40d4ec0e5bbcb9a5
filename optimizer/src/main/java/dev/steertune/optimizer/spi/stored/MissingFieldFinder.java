package dev.steertune.optimizer.spi.stored;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a required field that is null in a record that was read from a damaged file. */
final class MissingFieldFinder {
    private MissingFieldFinder() {}

    /** Its path, such as {@code front.train.metrics}. */
    static Optional<String> first(@Nullable Object value) {
        return value == null ? Optional.of("its content") : within(value).map(path -> path.replaceFirst("^\\.", ""));
    }

    private static Optional<String> within(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().flatMap(item -> within(item).stream()).findFirst();
        }
        if (value instanceof Map<?, ?> map) {
            // A figure that is not a number is written as null.
            return map.values().stream()
                    .filter(Objects::nonNull)
                    .flatMap(item -> within(item).stream())
                    .findFirst();
        }
        if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Object part = read(component.getAccessor(), record);
                Optional<String> gap =
                        part == null && component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                                ? Optional.empty()
                                : within(part);
                if (gap.isPresent()) {
                    return Optional.of("." + component.getName() + gap.get());
                }
            }
        }
        return value == null ? Optional.of("") : Optional.empty();
    }

    private static @Nullable Object read(Method accessor, Record record) {
        try {
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a record's accessor cannot fail", e);
        }
    }
}
