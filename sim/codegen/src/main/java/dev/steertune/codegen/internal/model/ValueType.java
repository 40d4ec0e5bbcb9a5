package dev.steertune.codegen.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type of a value.
 *
 * @param declaration of a class or an enum
 * @param arguments an array's, a list's or a map's element; or a function's parameters and then its result
 */
public record ValueType(Category category, @Nullable ClassDeclaration declaration, List<ValueType> arguments) {
    public enum Category {
        VOID,
        BOOLEAN,
        CHAR,
        INT,
        FLOAT,
        DOUBLE,
        STRING,
        STRING_BUILDER,
        OBJECT,
        ARRAY,
        LIST,
        MAP,
        FUNCTION,
        CLASS,
        ENUM
    }

    public static final ValueType BOOLEAN = of(Category.BOOLEAN);
    public static final ValueType INT = of(Category.INT);
    public static final ValueType FLOAT = of(Category.FLOAT);
    public static final ValueType DOUBLE = of(Category.DOUBLE);
    public static final ValueType STRING = of(Category.STRING);

    public static ValueType of(Category category, ValueType... arguments) {
        return new ValueType(category, null, List.of(arguments));
    }

    public boolean is(Category other) {
        return category == other;
    }

    public boolean isFloatingPoint() {
        return is(Category.FLOAT) || is(Category.DOUBLE);
    }

    public boolean isNumeric() {
        return isFloatingPoint() || is(Category.INT) || is(Category.CHAR);
    }

    public ValueType element() {
        return arguments.get(0);
    }

    public ClassDeclaration declared() {
        return Objects.requireNonNull(declaration);
    }

    /** The classes and enums that this names. */
    public Stream<ClassDeclaration> classes() {
        return Stream.concat(Stream.ofNullable(declaration), arguments.stream().flatMap(ValueType::classes));
    }
}
