package dev.steertune.codegen.internal.csharp;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import dev.steertune.codegen.internal.writer.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints classes as C#. The public ones are partial, so that the facade can add to them. */
public final class CSharpWriter {
    private final SourceText out = new SourceText("    ", "");
    private final CSharpNames names;

    private CSharpWriter(List<ClassDeclaration> classes) {
        names = new CSharpNames(classes);
    }

    public static String write(List<ClassDeclaration> classes) {
        CSharpWriter writer = new CSharpWriter(classes);
        List<ClassDeclaration> sorted =
                classes.stream().sorted(Comparator.comparing(type -> type.name)).toList();
        writer.writeNamespace("Steertune", sorted.stream().filter(CSharpNames::isPublic));
        writer.writeNamespace("Steertune.Internal", sorted.stream().filter(type -> !CSharpNames.isPublic(type)));
        return writer.out.toString();
    }

    /** The directives stand inside, where they come before a game's own names. */
    private void writeNamespace(String name, Stream<ClassDeclaration> classes) {
        out.blank();
        block("namespace " + name, () -> {
            List.of(
                            "using System;",
                            "using System.Collections.Generic;",
                            "using System.Text;",
                            "using Steertune.Internal;")
                    .forEach(out::line);
            classes.forEach(this::writeClass);
        });
    }

    private void writeClass(ClassDeclaration type) {
        out.blank();
        doc(type.doc);
        String access = CSharpNames.isPublic(type) ? "public " : "internal ";
        if (type.isPlainEnum) {
            block(
                    access + "enum " + type.name,
                    () -> type.fields.forEach(field -> {
                        doc(field.doc);
                        out.line(CSharpNames.of(field) + ",");
                    }));
            return;
        }
        String modifiers = access
                + (type.isAbstract ? "abstract " : type.children.isEmpty() ? "sealed " : "")
                + (CSharpNames.isPublic(type) ? "partial " : "");
        block(modifiers + "class " + type.name + (type.parent == null ? "" : " : " + type.parent.name), () -> {
            type.fields.forEach(this::writeField);
            type.fields.stream()
                    .filter(field -> (field.readable || field.exported)
                            && CSharpNames.isPublic(type)
                            && CSharpNames.isPublic(field.type))
                    .forEach(this::writeProperty);
            type.constructorAndMethods().forEach(this::writeMethod);
        });
    }

    private void writeField(FieldDeclaration field) {
        if (!field.doc.isEmpty() && !field.readable) {
            out.blank();
            doc(field.doc);
        }
        String modifiers =
                field.isConstant ? "const " : (field.isStatic ? "static " : "") + (field.isFinal ? "readonly " : "");
        String value = field.initializer == null || needsObject(field)
                ? ""
                : " = " + new CSharpExpressions(names, field.owner, Set.of()).whole(field.initializer);
        out.line((field.isPrivate && !field.readable ? "private " : "internal ") + modifiers
                + CSharpNames.of(field.type) + " " + CSharpNames.of(field) + value + ";");
    }

    private void writeProperty(FieldDeclaration field) {
        out.blank();
        doc(field.doc);
        String name = field.isStatic ? SourceSpelling.pascalCase(field.name) : SourceSpelling.capitalised(field.name);
        out.line("public " + (field.isStatic ? "static " : "") + CSharpNames.of(field.type) + " " + name + " => "
                + CSharpNames.of(field) + ";");
    }

    /** C# runs an initializer before the object exists, so this one goes in the constructor. */
    private static boolean needsObject(FieldDeclaration field) {
        return field.initializer != null && field.initializer.all().anyMatch(part -> part.form() == Construct.THIS);
    }

    private void writeMethod(MethodDeclaration method) {
        CSharpExpressions expressions = new CSharpExpressions(names, method.owner, method.localNames);
        // A default must be a constant in C#, and so any other takes an overload, as in Java.
        int required = method.parameters.size();
        while (method.root
                .defaultOf(required - 1)
                .filter(value -> value.form() instanceof Literal)
                .isPresent()) {
            required--;
        }
        for (int count = method.parameters.size() - method.defaults.size();
                count < required && CSharpNames.isPublic(method);
                count++) {
            writeOverload(method, count, expressions);
        }
        List<String> parameters = parameters(method, method.parameters.size());
        for (int i = required; i < parameters.size(); i++) {
            parameters.set(
                    i,
                    parameters.get(i) + " = "
                            + expressions.whole(method.root.defaultOf(i).orElseThrow()));
        }
        out.blank();
        doc(method.doc);
        String header = modifiers(method)
                + nameAndType(method)
                + (method.root.isProperty ? "" : "(" + String.join(", ", parameters) + ")");
        if (method.isAbstract) {
            out.line(header + (method.root.isProperty ? " { get; }" : ";"));
        } else if (method.root.isProperty) {
            block(header, () -> block("get", () -> writeBody(method, expressions)));
        } else {
            String base = method.superArguments.isEmpty()
                    ? ""
                    : method.superArguments.stream().map(expressions::whole).collect(joining(", ", " : base(", ")"));
            block(header + base, () -> writeBody(method, expressions));
        }
    }

    private void writeOverload(MethodDeclaration method, int count, CSharpExpressions expressions) {
        String arguments = IntStream.range(0, method.parameters.size())
                .mapToObj(i -> i < count
                        ? CSharpNames.of(method.parameters.get(i))
                        : expressions.whole(method.defaultOf(i).orElseThrow()))
                .collect(joining(", "));
        out.blank();
        doc(method.doc.lines().findFirst().orElse(""));
        out.line("public " + (method.isStatic ? "static " : "") + nameAndType(method) + "("
                + String.join(", ", parameters(method, count)) + ") => " + names.of(method) + "(" + arguments + ");");
    }

    private void writeBody(MethodDeclaration method, CSharpExpressions expressions) {
        List<Statement> body = new ArrayList<>();
        for (FieldDeclaration field : method.owner.fields) {
            if (method == method.owner.constructor && needsObject(field)) {
                body.add(new Assign(
                        Expression.field(field, Expression.of(Construct.THIS, method.owner.type())),
                        Objects.requireNonNull(field.initializer)));
            }
        }
        body.addAll(method.body);
        Runnable statements = () -> new CSharpStatements(out, expressions).write(body);
        if (method.overflows) {
            block("unchecked", statements);
        } else {
            statements.run();
        }
    }

    private static List<String> parameters(MethodDeclaration method, int count) {
        return method.parameters.stream()
                .limit(count)
                .map(parameter -> CSharpNames.of(parameter.type) + " " + CSharpNames.of(parameter))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private String nameAndType(MethodDeclaration method) {
        return method == method.owner.constructor
                ? method.owner.name
                : CSharpNames.of(method.type) + " " + names.of(method);
    }

    private static String modifiers(MethodDeclaration method) {
        String access = CSharpNames.isPublic(method) ? "public " : method.isPrivate ? "private " : "internal ";
        if (method.isStatic || method == method.owner.constructor) {
            return access + (method.isStatic ? "static " : "");
        }
        return access
                + (method.isAbstract ? "abstract " : method.isVirtual() && method.root == method ? "virtual " : "")
                + (method.root == method ? "" : "override ");
    }

    private void doc(String text) {
        String xml = text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("`([^`]*)`", "<c>$1</c>");
        if (!out.fits("/// <summary>" + xml + "</summary>")) {
            out.comment("///", "<summary>\n" + xml + "\n</summary>");
        } else if (!text.isEmpty()) {
            out.verbatim("/// <summary>" + xml + "</summary>");
        }
    }

    private void block(String header, Runnable content) {
        CSharpStatements.block(out, header, content);
    }
}
