package dev.steertune.codegen.internal.csharp;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** C#'s spelling of names and types. */
final class CSharpNames {
    private static final Set<String> KEYWORDS = Set.of(
            "as base bool checked decimal delegate event explicit extern fixed foreach implicit in internal is lock namespace object operator out override params readonly ref sbyte sealed sizeof stackalloc string struct typeof uint ulong unchecked unsafe ushort using virtual"
                    .split(" ", -1));

    private final Set<String> classNames;

    CSharpNames(List<ClassDeclaration> classes) {
        classNames = classes.stream().map(type -> type.name).collect(Collectors.toSet());
    }

    /** A game's engine has a Vector2 of its own, so the facade has {@code Vec2} in its place. */
    static boolean isPublic(ClassDeclaration type) {
        return type.exported && !type.name.equals("Vector2");
    }

    static boolean isPublic(ValueType type) {
        return type.classes().allMatch(CSharpNames::isPublic);
    }

    static boolean isPublic(MethodDeclaration method) {
        return method.root.exported
                && isPublic(method.root.owner)
                && isPublic(method.type)
                && method.parameters.stream().allMatch(parameter -> isPublic(parameter.type));
    }

    /** An internal method gives way to a class of its name, which it would hide. */
    String of(MethodDeclaration method) {
        String name = SourceSpelling.capitalised(method.name);
        return classNames.contains(name) && !isPublic(method) ? name + "_" : name;
    }

    static String of(FieldDeclaration field) {
        return field.owner.isPlainEnum ? SourceSpelling.pascalCase(field.name) : escaped(field.name);
    }

    static String of(LocalVariable variable) {
        return escaped(variable.name);
    }

    static String of(ValueType type) {
        return switch (type.category()) {
            case VOID, CHAR, INT, FLOAT, DOUBLE, STRING, OBJECT ->
                type.category().name().toLowerCase(Locale.ROOT);
            case BOOLEAN -> "bool";
            case STRING_BUILDER -> "StringBuilder";
            case ARRAY -> of(type.element()) + "[]";
            case LIST -> "List<" + of(type.element()) + ">";
            case MAP -> "Dictionary<string, " + of(type.element()) + ">";
            case FUNCTION -> type.arguments().stream().map(CSharpNames::of).collect(joining(", ", "Func<", ">"));
            case CLASS, ENUM -> type.declared().name;
        };
    }

    private static String escaped(String name) {
        return KEYWORDS.contains(name) ? "@" + name : name;
    }
}
