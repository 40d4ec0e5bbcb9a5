package dev.steertune.codegen.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parts of the JDK that the runtime may use, each with the Java methods that stand for it. The first operand of an
 * instance method is its object. Each writer's switch must cover them all.
 */
public enum LibraryFunction {
    ABS("Math.abs/1"),
    MIN("Math.min/2"),
    MAX("Math.max/2"),
    SQRT("Math.sqrt/1"),
    FLOOR("Math.floor/1"),
    CEIL("Math.ceil/1"),
    RINT("Math.rint/1"),
    SIGNUM("Math.signum/1"),
    IS_NAN("Double.isNaN/1 Float.isNaN/1"),
    IS_FINITE("Double.isFinite/1 Float.isFinite/1"),
    PARSE_DOUBLE("Double.parseDouble/1"),
    IS_NUMBER(""),
    NUMBER_VALUE("Number.doubleValue/1"),
    ORDINAL("Enum.ordinal/1"),
    APPLY("Function.apply/2 BiFunction.apply/3"),

    ARRAY_GET(""),
    ARRAY_LENGTH(""),
    ARRAY_CLONE(""),
    ARRAY_COPY_OF("Arrays.copyOf/2"),
    ARRAY_FILL("Arrays.fill/2"),
    ARRAY_FILL_RANGE("Arrays.fill/4"),
    ARRAY_COPY("System.arraycopy/5"),

    LIST_COPY("List.copyOf/1 ArrayList.<init>/1"),
    LIST_GET("List.get/2"),
    LIST_SIZE("List.size/1"),
    LIST_IS_EMPTY("List.isEmpty/1"),
    LIST_INDEX_OF("List.indexOf/2"),
    LIST_CONTAINS("List.contains/2"),
    LIST_ADD("List.add/2"),
    LIST_ADD_ALL("List.addAll/2"),
    LIST_SET("List.set/3"),
    LIST_REMOVE("List.remove/2"),
    LIST_REMOVE_AT(""),
    LIST_CLEAR("List.clear/1"),

    MAP_NEW("LinkedHashMap.<init>/0"),
    MAP_COPY("LinkedHashMap.<init>/1"),
    MAP_GET("Map.get/2"),
    MAP_KEYS("Map.keySet/1"),
    MAP_PUT("Map.put/3"),

    STRING_LENGTH("String.length/1"),
    STRING_IS_EMPTY("String.isEmpty/1"),
    STRING_CHAR_AT("String.charAt/2"),
    STRING_INDEX_OF("String.indexOf/2"),
    STRING_SUBSTRING("String.substring/3"),
    STRING_JOIN("String.join/2"),
    BUILDER_NEW("StringBuilder.<init>/0"),
    BUILDER_APPEND("StringBuilder.append/2"),
    BUILDER_TEXT("StringBuilder.toString/1");

    private final String javaMethods;

    LibraryFunction(String javaMethods) {
        this.javaMethods = javaMethods;
    }

    /** Finds one by its class's simple name, its own name and its number of operands, as in {@code List.get/2}. */
    public static Optional<LibraryFunction> of(String javaMethod) {
        return Stream.of(values())
                .filter(function -> List.of(function.javaMethods.split(" ", -1)).contains(javaMethod))
                .findFirst();
    }

    /** Whether it changes an operand. The languages differ in what these return, so each must be a whole statement. */
    public boolean mutates() {
        return switch (this) {
            case ARRAY_FILL,
                    ARRAY_FILL_RANGE,
                    ARRAY_COPY,
                    LIST_ADD,
                    LIST_ADD_ALL,
                    LIST_SET,
                    LIST_REMOVE,
                    LIST_REMOVE_AT,
                    LIST_CLEAR,
                    MAP_PUT,
                    BUILDER_APPEND -> true;
            default -> false;
        };
    }
}
