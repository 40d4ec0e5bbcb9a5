package dev.steertune.codegen.internal.gdscript;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.Inliner;
import dev.steertune.codegen.internal.writer.SourceText;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints classes as GDScript. */
public final class GdScriptWriter {
    private final SourceText out = new SourceText("\t", " \\");
    private final MethodBodies bodies;
    private final Inliner inliner;

    private GdScriptWriter(List<ClassDeclaration> classes) {
        bodies = new MethodBodies(classes);
        inliner = bodies.inliner;
    }

    public static String write(List<ClassDeclaration> classes) {
        GdScriptWriter writer = new GdScriptWriter(classes);
        classes.forEach(writer::writeClass);
        return "\n" + writer.out;
    }

    private void writeClass(ClassDeclaration type) {
        out.blank();
        out.comment("##", type.doc);
        if (type.isPlainEnum) {
            out.line("enum " + GdScriptNames.of(type) + " { "
                    + type.fields.stream().map(GdScriptNames::of).collect(joining(", ")) + " }");
            return;
        }
        block(
                "class " + GdScriptNames.of(type)
                        + (type.parent == null ? "" : " extends " + GdScriptNames.of(type.parent)),
                () -> {
                    type.fields.forEach(this::writeField);
                    type.constructorAndMethods()
                            .filter(method -> !method.isEmptyConstructor())
                            .forEach(this::writeMethod);
                });
    }

    private void writeField(FieldDeclaration field) {
        if (!field.doc.isEmpty()) {
            out.blank();
        }
        out.comment("##", field.doc);
        Expression value = field.initializer;
        boolean constant = field.isConstant
                && Objects.requireNonNull(value).all().noneMatch(part -> part.form() == Construct.CONCATENATION);
        out.line((constant ? "const " : field.isStatic ? "static var " : "var ") + GdScriptNames.of(field) + ": "
                + GdScriptNames.of(field.type, field.nullable)
                + (value == null
                        ? ""
                        : " = " + new GdScriptExpressions(inliner, field.owner, Set.of(), false).whole(value)));
    }

    private void writeMethod(MethodDeclaration method) {
        GdScriptExpressions expressions =
                new GdScriptExpressions(inliner, method.owner, method.localNames, method.overflows);
        boolean constructor = method == method.owner.constructor;
        String result = GdScriptNames.of(method.type, method.nullable || method.root.nullable);
        String parameters = IntStream.range(0, method.parameters.size())
                .mapToObj(i -> expressions.name(method.parameters.get(i)) + ": "
                        + GdScriptNames.of(method.parameters.get(i).type, method.parameters.get(i).nullable)
                        + method.root
                                .defaultOf(i)
                                .map(value -> " = " + expressions.whole(value))
                                .orElse(""))
                .collect(joining(", "));
        out.blank();
        out.comment("##", method.doc);
        if (GdScriptNames.isProperty(method) && method.root == method) {
            block(
                    "var " + GdScriptNames.spelled(method.name) + ": " + result,
                    () -> out.line("get: return " + GdScriptNames.of(method) + "()"));
            out.blank();
        }
        block(
                (method.isStatic ? "static " : "") + "func " + (constructor ? "_init" : GdScriptNames.of(method)) + "("
                        + parameters + ") -> " + result,
                () -> {
                    if (constructor && hasConstructor(method.owner.parent)) {
                        out.line(method.superArguments.stream()
                                .map(expressions::whole)
                                .collect(joining(", ", "super(", ")")));
                    }
                    GdScriptStatements statements = new GdScriptStatements(out, expressions, bodies.graph, method);
                    statements.write(bodies.of(method));
                    if (method.inGdScriptSupport) {
                        out.line(method.parameters.stream()
                                .map(expressions::name)
                                .collect(joining(", ", "SteerSupport." + GdScriptNames.of(method) + "(", ")")));
                    }
                    // Godot does not see that a loop never ends.
                    if (!method.type.is(Category.VOID)
                            && (method.isAbstract || method.body.get(method.body.size() - 1) instanceof Loop)) {
                        statements.returnNothing();
                    }
                });
    }

    private static boolean hasConstructor(@Nullable ClassDeclaration type) {
        return type != null
                && ((type.constructor != null && !type.constructor.isEmptyConstructor())
                        || hasConstructor(type.parent));
    }

    private void block(String header, Runnable content) {
        GdScriptStatements.block(out, header, content);
    }
}
