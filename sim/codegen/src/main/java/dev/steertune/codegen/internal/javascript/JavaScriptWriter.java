package dev.steertune.codegen.internal.javascript;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Comment;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints classes as JavaScript. */
public final class JavaScriptWriter {
    private final SourceText out = new SourceText("  ", "");
    private final CallingConvention convention;

    private JavaScriptWriter(List<ClassDeclaration> classes) {
        convention = new CallingConvention(classes);
    }

    public static String write(List<ClassDeclaration> classes) {
        JavaScriptWriter writer = new JavaScriptWriter(classes);
        writer.writeSupport();
        classes.forEach(writer::writeClass);
        writer.out.blank();
        writer.out.line("export { "
                + classes.stream()
                        .filter(TypeScriptWriter::isValue)
                        .map(type -> type.name)
                        .sorted()
                        .collect(joining(", "))
                + " };");
        return "\n" + writer.out;
    }

    static boolean isGetter(MethodDeclaration method) {
        return method.root.isProperty && method.root.exported;
    }

    /** Whether a game may pass the parsed object in the place of this text. */
    static boolean takesParsedJson(LocalVariable parameter) {
        return parameter.type.equals(ValueType.STRING) && parameter.name.equals("json");
    }

    private void writeSupport() {
        block("class Arguments", () -> convention.fields().forEach(name -> out.line(name + " = NaN;")));
        out.blank();
        out.line("const args = new Arguments();");
        // One function for all would see every kind of array, and then the engine boxes each number.
        for (String kind : List.of("Array", "Int32Array", "Float32Array", "Float64Array")) {
            out.blank();
            block("function copy" + kind + "(from, start, to, at, count)", () -> {
                out.line("if (from === to) to.copyWithin(at, start, start + count);");
                out.line("else for (let i = 0; i < count; i++) to[at + i] = from[start + i];");
            });
        }
    }

    private void writeClass(ClassDeclaration type) {
        out.blank();
        out.blockComment(type.doc);
        if (type.isPlainEnum) {
            String constants = type.fields.stream()
                    .map(field -> field.name + ": " + TypeScriptWriter.spelling(field))
                    .collect(joining(", "));
            out.line("const " + type.name + " = { " + constants + ", values: ["
                    + type.fields.stream().map(TypeScriptWriter::spelling).collect(joining(", ")) + "] };");
            return;
        }
        block("class " + type.name + (type.parent == null ? "" : " extends " + type.parent.name), () -> {
            type.fields.stream().filter(field -> field.isStatic).forEach(this::writeField);
            out.blank();
            type.fields.stream()
                    .filter(field -> !field.isStatic && !isSetByConstructor(field))
                    .forEach(this::writeField);
            type.constructorAndMethods()
                    .filter(method -> !method.isAbstract
                            && !method.isEmptyConstructor()
                            && !convention.isCopiedToSubclasses(method))
                    .forEach(this::writeMethod);
            convention.copiesFor(type).forEach(this::writeMethod);
        });
    }

    /** A field that only ever holds one value lets the engine skip checks, so it gets no other first. */
    private static boolean isSetByConstructor(FieldDeclaration field) {
        return field.isFinal && field.initializer == null;
    }

    private void writeField(FieldDeclaration field) {
        if (!field.doc.isEmpty()) {
            out.blank();
        }
        out.blockComment(field.doc);
        Expression value = field.initializer == null ? Expression.zero(field.type) : field.initializer;
        out.line((field.isStatic ? "static " : "") + JavaScriptExpressions.fieldName(field) + " = "
                + new JavaScriptExpressions(convention, false).whole(value) + ";");
    }

    private void writeMethod(MethodDeclaration method) {
        JavaScriptExpressions expressions = new JavaScriptExpressions(convention, method.overflows);
        boolean usesFields = convention.usesFields(method);
        out.blank();
        out.blockComment(method.doc);
        if (usesFields && method.root.exported && isFirstImplementation(method)) {
            writeWrapper(method, expressions);
        }
        String header = usesFields
                ? (method.isStatic ? "static " : "") + convention.name(method) + "(" + fieldParameters(method) + ")"
                : header(method, expressions);
        block(header, () -> {
            int start = out.position();
            if (method == method.owner.constructor && method.owner.parent != null) {
                out.line("super("
                        + method.superArguments.stream().map(expressions::whole).collect(joining(", ")) + ");");
            }
            if (method.root.exported && !usesFields) {
                writeArgumentChecks(method);
            }
            new JavaScriptStatements(out, expressions, convention, method).write(withFieldDocs(method));
            if (!expressions.temporaries.isEmpty()) {
                out.insert(start, "let " + String.join(", ", expressions.temporaries) + ";");
            }
        });
    }

    private static boolean isFirstImplementation(MethodDeclaration method) {
        return method.root == method || method.root.isAbstract;
    }

    private void writeWrapper(MethodDeclaration method, JavaScriptExpressions expressions) {
        Stream<Expression> object =
                method.isStatic ? Stream.empty() : Stream.of(Expression.of(Construct.THIS, method.owner.type()));
        Expression call = new Expression(
                new Call(method, false),
                method.type,
                Stream.concat(object, method.parameters.stream().map(Expression::local))
                        .toList());
        block(header(method, expressions), () -> {
            writeArgumentChecks(method);
            out.line((method.type.is(Category.VOID) ? "" : "return ") + expressions.whole(call) + ";");
        });
        out.blank();
    }

    /** Does for a game's arguments what Java's types do. */
    private void writeArgumentChecks(MethodDeclaration method) {
        for (LocalVariable parameter : method.parameters) {
            String name = JavaScriptExpressions.localName(parameter);
            if (parameter.type.is(Category.FLOAT)) {
                out.line(name + " = f(" + name + ");");
            } else if (parameter.type.is(Category.ENUM)) {
                out.line(
                        "requireOneOf(" + parameter.type.declared().name + ".values, \"" + name + "\", " + name + ");");
            } else if (parameter.nullable) {
                out.line(name + " ??= null;");
            } else if (takesParsedJson(parameter)) {
                out.line("json = typeof json === \"string\" ? json : JSON.stringify(json);");
            }
        }
    }

    private static String header(MethodDeclaration method, JavaScriptExpressions expressions) {
        String parameters = IntStream.range(0, method.parameters.size())
                .mapToObj(i -> expressions.name(method.parameters.get(i))
                        + method.root
                                .defaultOf(i)
                                .map(value -> " = " + expressions.whole(value))
                                .orElse(""))
                .collect(joining(", "));
        return (method.isStatic ? "static " : "") + (isGetter(method) ? "get " : "")
                + (method == method.owner.constructor ? "constructor" : method.name) + "(" + parameters + ")";
    }

    /** The other parameters, and then the floating-point ones by the names that callers use. */
    private static String fieldParameters(MethodDeclaration method) {
        List<String> ordinary = new ArrayList<>();
        List<String> named = new ArrayList<>();
        for (int i = 0; i < method.parameters.size(); i++) {
            String name = JavaScriptExpressions.localName(method.parameters.get(i));
            String field = method.root.parameters.get(i).name;
            if (method.parameters.get(i).type.isFloatingPoint()) {
                named.add(field.equals(name) ? name : field + ": " + name);
            } else {
                ordinary.add(name);
            }
        }
        if (!named.isEmpty()) {
            ordinary.add("{ " + String.join(", ", named) + " }");
        }
        return String.join(", ", ordinary);
    }

    /** The comment of a field that has no declaration goes where the constructor sets it. */
    private static List<Statement> withFieldDocs(MethodDeclaration method) {
        List<Statement> body = new ArrayList<>();
        for (Statement statement : method.body) {
            if (statement instanceof Assign assign
                    && assign.target().form() instanceof ReadField read
                    && isSetByConstructor(read.field())
                    && !read.field().doc.isEmpty()) {
                body.add(new Comment(read.field().doc));
            }
            body.add(statement);
        }
        return body;
    }

    private void block(String header, Runnable content) {
        JavaScriptStatements.block(out, header, content);
    }
}
