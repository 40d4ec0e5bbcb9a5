package dev.steertune.codegen.internal.javascript;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MemberDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import dev.steertune.codegen.internal.writer.SourceText;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Prints what is exported as TypeScript declarations. */
public final class TypeScriptWriter {
    private final SourceText out = new SourceText("  ", "");

    private TypeScriptWriter() {}

    public static String write(List<ClassDeclaration> classes) {
        TypeScriptWriter writer = new TypeScriptWriter();
        classes.stream()
                .filter(type -> type.exported)
                .sorted(Comparator.comparing(type -> type.name))
                .forEach(writer::writeClass);
        return writer.out.toString();
    }

    /** Whether a game can name it in an expression, and not only as a type. */
    static boolean isValue(ClassDeclaration type) {
        return type.exported
                && !type.isPlainEnum
                && (type.constructorAndMethods()
                                .anyMatch(method -> method.exported && (method.isStatic || method == type.constructor))
                        || type.fields.stream().anyMatch(field -> field.exported && field.isStatic));
    }

    static String spelling(FieldDeclaration constant) {
        return "\"" + SourceSpelling.kebabCase(constant.name) + "\"";
    }

    private void writeClass(ClassDeclaration type) {
        out.blank();
        if (type.isPlainEnum) {
            out.blockComment(type.doc
                    + type.fields.stream()
                            .filter(field -> !field.doc.isEmpty())
                            .map(field -> "\n" + spelling(field) + ": " + field.doc)
                            .collect(joining()));
            out.line("export type " + type.name + " = "
                    + type.fields.stream().map(TypeScriptWriter::spelling).collect(joining(" | ")) + ";");
            return;
        }
        out.blockComment(type.doc);
        String parent = type.parent != null && type.parent.exported ? " extends " + type.parent.name : "";
        JavaScriptStatements.block(
                out, "export " + (isValue(type) ? "class " : "interface ") + type.name + parent, () -> {
                    if (isValue(type) && !(type.constructor != null && type.constructor.exported)) {
                        out.line("private constructor();");
                    }
                    type.fields.stream()
                            .filter(field -> (field.exported || field.readable) && isExported(field.type))
                            .forEach(field -> {
                                out.blockComment(field.doc);
                                out.line((field.isStatic ? "static " : "")
                                        + (field.isFinal || !field.exported ? "readonly " : "") + field.name + ": "
                                        + result(field) + ";");
                            });
                    type.constructorAndMethods()
                            .filter(method -> method.exported
                                    && isExported(method.type)
                                    && method.parameters.stream().allMatch(parameter -> isExported(parameter.type)))
                            .forEach(method -> {
                                out.blockComment(method.doc);
                                out.line(signature(method) + ";");
                            });
                });
    }

    private static String signature(MethodDeclaration method) {
        if (JavaScriptWriter.isGetter(method)) {
            return "readonly " + method.name + ": " + result(method);
        }
        String parameters = IntStream.range(0, method.parameters.size())
                .mapToObj(i -> JavaScriptExpressions.localName(method.parameters.get(i))
                        + (method.defaultOf(i).isPresent() ? "?: " : ": ")
                        + parameterType(method.parameters.get(i), method.owner.isCallback()))
                .collect(joining(", ", "(", ")"));
        if (method == method.owner.constructor) {
            return "constructor" + parameters;
        }
        boolean optional = method.owner.isCallback() && !method.isAbstract;
        return (method.isStatic ? "static " : "") + method.name + (optional ? "?" : "") + parameters + ": "
                + (method.type.equals(method.owner.type()) && returnsThis(method) ? "this" : result(method));
    }

    private static boolean returnsThis(MethodDeclaration method) {
        return method.allStatements()
                .filter(Statement.Return.class::isInstance)
                .flatMap(Statement::expressions)
                .allMatch(value -> value.form() == Expression.Construct.THIS);
    }

    /** What a game passes may be any object of the right shape. */
    private static String parameterType(LocalVariable parameter, boolean passedToGame) {
        String type = passedToGame ? type(parameter.type) : looseType(parameter.type);
        return type + (JavaScriptWriter.takesParsedJson(parameter) ? " | object" : parameter.nullable ? " | null" : "");
    }

    private static String result(MemberDeclaration member) {
        return type(member.type) + (member.nullable ? " | null" : "");
    }

    private static String looseType(ValueType type) {
        return type.is(Category.ARRAY)
                ? "ArrayLike<" + looseType(type.element()) + ">"
                : type(type).replace("Vector2", "{ x: number; y: number }");
    }

    private static boolean isExported(ValueType type) {
        return type.classes().allMatch(named -> named.exported);
    }

    private static String type(ValueType type) {
        return switch (type.category()) {
            case VOID -> "void";
            case BOOLEAN -> "boolean";
            case INT, FLOAT, DOUBLE -> "number";
            case CHAR, STRING -> "string";
            case ARRAY, LIST ->
                JavaScriptExpressions.typedArray(type.element()).orElse("readonly " + type(type.element()) + "[]");
            case CLASS, ENUM -> type.declared().name;
            case STRING_BUILDER, OBJECT, MAP, FUNCTION -> "unknown";
        };
    }
}
