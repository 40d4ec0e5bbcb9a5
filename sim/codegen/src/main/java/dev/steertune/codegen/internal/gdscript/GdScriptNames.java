package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** GDScript's spelling of names and types. */
final class GdScriptNames {
    /** Godot refuses an inner class that has the name of one of the game's global classes or autoloads. */
    private static final String PREFIX = "Steer";

    /** Keywords, and the members that every object has. */
    private static final Set<String> RESERVED = Set.of(
            ("and as await bool breakpoint class_name elif func in is match namespace not or pass preload self signal trait var when yield"
                            + " call callv connect disconnect free get get_class has_method new notification reference script set to_string tr unreference")
                    .split(" ", -1));

    private GdScriptNames() {}

    static String of(ClassDeclaration type) {
        return PREFIX + type.name;
    }

    static String of(MethodDeclaration method) {
        return (isProperty(method) ? "get_" : "") + spelled(method.name);
    }

    /** A subclass cannot hide a member of its parent. */
    static String of(FieldDeclaration field) {
        boolean hides = field.owner
                .hierarchy()
                .filter(field.owner::isBelow)
                .flatMap(type -> type.fields.stream())
                .anyMatch(other -> other.name.equals(field.name));
        return spelled(field.name) + (field.clashesWithMethod() || hides ? "_" : "");
    }

    /** A variable never hides a field, because a field that is set through {@code self} is looked up by its name. */
    static String ofVariable(String name, ClassDeclaration owner) {
        String plain = spelled(name);
        boolean hides = Stream.iterate(owner, Objects::nonNull, type -> type.parent)
                .flatMap(type -> type.fields.stream())
                .anyMatch(field -> field.name.equals(name) && of(field).equals(plain));
        return hides ? "p_" + plain : plain;
    }

    static boolean isProperty(MethodDeclaration method) {
        return method.root.isProperty && method.root.exported;
    }

    static String spelled(String name) {
        String snake = Character.isUpperCase(name.charAt(0))
                ? name
                : name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                        .toLowerCase(Locale.ROOT);
        return RESERVED.contains(snake) ? snake + "_" : snake;
    }

    /** Only an object's type has null among its values. */
    static String of(ValueType type, boolean nullable) {
        return nullable && !type.is(Category.CLASS) ? "Variant" : of(type);
    }

    static String of(ValueType type) {
        return switch (type.category()) {
            case VOID -> "void";
            case BOOLEAN -> "bool";
            case INT -> "int";
            case FLOAT, DOUBLE -> "float";
            case CHAR, STRING -> "String";
            case STRING_BUILDER -> "PackedStringArray";
            case OBJECT -> "Variant";
            case ARRAY, LIST -> arrayOf(type.element());
            case MAP -> "Dictionary";
            case FUNCTION -> "Callable";
            case CLASS, ENUM -> of(type.declared());
        };
    }

    static boolean isPacked(ValueType array) {
        return of(array).startsWith("Packed");
    }

    /** A typed array cannot hold typed arrays. */
    private static String arrayOf(ValueType element) {
        return switch (element.category()) {
            case INT -> "PackedInt32Array";
            case FLOAT, DOUBLE -> "PackedFloat64Array";
            case OBJECT -> "Array";
            default -> "Array[" + of(element).replaceFirst("\\[.*", "") + "]";
        };
    }
}
