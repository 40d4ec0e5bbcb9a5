package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads calls of methods and constructors: the runtime's own, and those of the JDK that the subset has. */
final class CallReader {
    private final SourceFile file;
    private final SymbolTable symbols;
    private final ExpressionReader expressions;

    CallReader(SourceFile file, SymbolTable symbols, ExpressionReader expressions) {
        this.file = file;
        this.symbols = symbols;
        this.expressions = expressions;
    }

    Expression asValue(MethodInvocationTree tree) {
        Expression call = read(tree);
        if (call.form() instanceof LibraryCall library && library.function().mutates()) {
            throw file.unsupported(
                    tree, "the result of this call differs between the languages; make it a statement of its own");
        }
        return call;
    }

    /** One call; or one for each link of a chain of appends. */
    List<Expression> asStatements(MethodInvocationTree tree) {
        if (nameOf(tree).equals("StringBuilder.append")
                && objectTree(tree) instanceof MethodInvocationTree earlier
                && nameOf(earlier).equals("StringBuilder.append")) {
            List<Expression> calls = new ArrayList<>(asStatements(earlier));
            calls.add(append(calls.get(0).operand(0), tree));
            return calls;
        }
        return List.of(read(tree));
    }

    List<Expression> superArguments(MethodInvocationTree tree) {
        MethodDeclaration constructor = symbols.methods.get(file.elementOf(tree));
        return constructor == null ? List.of() : arguments(tree, tree.getArguments(), constructor);
    }

    Expression construction(NewClassTree tree) {
        ValueType type = symbols.typeOf(tree, file);
        MethodDeclaration constructor = symbols.methods.get(file.elementOf(tree));
        if (constructor != null) {
            return new Expression(
                    Construct.NEW_OBJECT, type, arguments(tree, tree.getArguments(), expressions.use(constructor)));
        }
        // A collection's capacity is only a hint.
        List<Expression> operands = tree.getArguments().stream()
                .map(expressions::read)
                .filter(operand -> !operand.type().is(Category.INT))
                .toList();
        return type.is(Category.LIST) && operands.isEmpty()
                ? Expression.of(Construct.ITEMS, type)
                : library(tree, type, operands);
    }

    Expression constructorReference(MemberReferenceTree tree) {
        MethodDeclaration constructor = symbols.methods.get(file.elementOf(tree));
        if (constructor == null) {
            throw file.unsupported(tree);
        }
        List<Expression> arguments = expressions.use(constructor).parameters.stream()
                .map(Expression::local)
                .toList();
        return Expression.of(
                new Lambda(constructor.parameters),
                symbols.typeOf(tree, file),
                new Expression(Construct.NEW_OBJECT, constructor.owner.type(), arguments));
    }

    private Expression read(MethodInvocationTree tree) {
        Element symbol = file.elementOf(tree);
        if (symbols.fields.containsKey(symbol)) {
            return expressions.field(symbols.fields.get(symbol), tree.getMethodSelect());
        }
        MethodDeclaration method = symbols.methods.get(symbol);
        return method == null ? special(tree) : call(tree, method, arguments(tree, tree.getArguments(), method));
    }

    private Expression call(MethodInvocationTree tree, MethodDeclaration method, List<Expression> arguments) {
        List<Expression> operands = new ArrayList<>(arguments);
        if (!method.isStatic) {
            operands.add(0, expressions.objectOf(tree.getMethodSelect()));
        }
        // A shorter overload passes the defaults, which are read on its object.
        for (int i = arguments.size(); i < method.parameters.size(); i++) {
            operands.add(
                    method.defaultOf(i).orElseThrow().replace(form -> form == Construct.THIS ? operands.get(0) : null));
        }
        boolean onSuper = tree.getMethodSelect().toString().startsWith("super.");
        return new Expression(new Call(expressions.use(method), onSuper), method.type, operands);
    }

    private List<Expression> arguments(Tree call, List<? extends ExpressionTree> trees, MethodDeclaration method) {
        List<Expression> arguments = IntStream.range(0, trees.size())
                .mapToObj(i -> expressions.read(trees.get(i), method.parameters.get(i).type))
                .toList();
        symbols.laterChecks.add(graph -> {
            if (graph.inFrame().contains(method)) {
                requireAnyOrder(call, arguments, graph);
            }
        });
        return arguments;
    }

    /** In a frame, JavaScript evaluates a call's floating-point arguments after its others. */
    private void requireAnyOrder(Tree call, List<Expression> arguments, CallGraph graph) {
        for (int first = 0; first < arguments.size(); first++) {
            Expression earlier = arguments.get(first);
            for (Expression later : arguments.subList(first + 1, arguments.size())) {
                if (earlier.type().isFloatingPoint()
                        && !later.type().isFloatingPoint()
                        && (canAffect(earlier, later, graph) || canAffect(later, earlier, graph))) {
                    throw file.unsupported(
                            call, "one argument's call may change what another reads; keep its result in a variable");
                }
            }
        }
    }

    private static boolean canAffect(Expression writer, Expression reader, CallGraph graph) {
        return !graph.isPure(writer)
                && !reader.all()
                        .allMatch(part -> part.form() instanceof Literal
                                || part.form() instanceof ReadLocal
                                || part.form() instanceof Expression.Operator
                                || part.form() == Construct.THIS
                                || (part.form() instanceof Expression.ReadField read && read.field().isFinal));
    }

    /** A call of a method that is not translated itself. */
    private Expression special(MethodInvocationTree tree) {
        Element symbol = file.elementOf(tree);
        String name = nameOf(tree);
        List<? extends ExpressionTree> arguments = tree.getArguments();
        ValueType type = symbols.typeOf(tree, file);
        boolean ofOwnClass = symbols.classes.containsKey(SymbolTable.ownerOf(symbol));
        if (name.equals("Parameter.choice")) {
            return choiceDeclaration(tree);
        } else if (name.equals("Settings.choice")) {
            Expression index = call(tree, sibling(symbol, "integer"), List.of(expressions.read(arguments.get(0))));
            return ExpressionReader.library(LibraryFunction.ARRAY_GET, type, constants(type), index);
        } else if (name.startsWith("Parameter.")
                && type.is(Category.CLASS)
                && type.declared().name.equals("Parameter")
                && !isStatic(symbol)) {
            // What only the search needs to know of a parameter is left out of its declaration.
            return expressions.objectOf(tree.getMethodSelect());
        } else if (ofOwnClass
                && SymbolTable.ownerOf(symbol).getKind() == ElementKind.ENUM
                && name.endsWith(".values")) {
            return constants(type.element());
        } else if (ofOwnClass) {
            throw file.unsupported(tree, name + " is not translated; call it only from code that is @JavaOnly");
        }
        return jdkCall(tree, name, type);
    }

    private Expression jdkCall(MethodInvocationTree tree, String name, ValueType type) {
        ExecutableElement symbol = (ExecutableElement) file.elementOf(tree);
        List<Expression> operands = new ArrayList<>();
        if (!isStatic(symbol)) {
            operands.add(expressions.objectOf(tree.getMethodSelect()));
        }
        for (int i = 0; i < tree.getArguments().size(); i++) {
            Expression argument = expressions.read(tree.getArguments().get(i));
            TypeMirror wanted = symbol.getParameters()
                    .get(Math.min(i, symbol.getParameters().size() - 1))
                    .asType();
            // A character that is searched for in a string stays a character.
            operands.add(
                    wanted.getKind().isPrimitive() && !name.equals("String.indexOf")
                            ? argument.as(symbols.type(wanted, tree, file))
                            : argument);
        }
        return switch (name) {
            case "List.of" -> new Expression(Construct.ITEMS, type, operands);
            case "Collections.unmodifiableMap", "Collections.unmodifiableList", "Objects.requireNonNull" ->
                operands.get(0);
            case "String.valueOf", "Double.toString", "Integer.toString" ->
                new Expression(Construct.CONCATENATION, type, operands);
            case "String.equals" -> expressions.binary(tree, Tree.Kind.EQUAL_TO, operands.get(0), operands.get(1));
            case "StringBuilder.append" -> append(operands.get(0), tree);
            default -> {
                ValueType first = operands.isEmpty() ? type : operands.get(0).type();
                if (first.is(Category.ARRAY) && name.endsWith(".clone")) {
                    yield new Expression(new LibraryCall(LibraryFunction.ARRAY_CLONE), first, operands);
                } else if (name.equals("List.remove") && operands.get(1).type().is(Category.INT)) {
                    yield new Expression(new LibraryCall(LibraryFunction.LIST_REMOVE_AT), type, operands);
                } else if (name.equals("Enum.ordinal") && first.is(Category.CLASS)) {
                    yield Expression.field(first.declared().fields.get(0), operands.get(0));
                }
                yield library(tree, type, operands);
            }
        };
    }

    private Expression append(Expression builder, MethodInvocationTree tree) {
        Expression text = Expression.of(
                Construct.CONCATENATION,
                ValueType.STRING,
                expressions.read(tree.getArguments().get(0)));
        return ExpressionReader.library(LibraryFunction.BUILDER_APPEND, builder.type(), builder, text);
    }

    private Expression library(Tree tree, ValueType type, List<Expression> operands) {
        LibraryFunction function = LibraryFunction.of(nameOf(tree) + "/" + operands.size())
                .orElseThrow(
                        () -> file.unsupported(
                                tree,
                                nameOf(tree)
                                        + " is not in the runtime's subset of Java; do without it, or mark this method @JavaOnly"));
        return new Expression(new LibraryCall(function), type, operands);
    }

    /** Java finds an enum's constants by reflection, and here they are listed. */
    private Expression choiceDeclaration(MethodInvocationTree tree) {
        List<Expression> given =
                tree.getArguments().stream().map(expressions::read).toList();
        if (!(given.get(1).form() instanceof Expression.ReadField standard)) {
            throw file.unsupported(tree, "give an enum's constant as the default of a choice");
        }
        List<Expression> names = constants(given.get(1).type()).operands().stream()
                .map(constant -> spelling(((Expression.ReadField) constant.form()).field()))
                .toList();
        Expression choices = new Expression(Construct.ITEMS, ValueType.of(Category.LIST, ValueType.STRING), names);
        return call(
                tree,
                sibling(file.elementOf(tree), "choiceAmong"),
                List.of(given.get(0), choices, spelling(standard.field()), given.get(2)));
    }

    private static Expression spelling(FieldDeclaration constant) {
        return Expression.literal(constant.name.toLowerCase(Locale.ROOT).replace('_', '-'), ValueType.STRING);
    }

    private static Expression constants(ValueType enumType) {
        List<Expression> constants = enumType.declared().fields.stream()
                .filter(field -> field.isStatic && field.type.equals(enumType))
                .map(Expression::field)
                .toList();
        return new Expression(Construct.ITEMS, ValueType.of(Category.ARRAY, enumType), constants);
    }

    private MethodDeclaration sibling(Element method, String name) {
        return Objects.requireNonNull(symbols.classes.get(SymbolTable.ownerOf(method))).methods.stream()
                .filter(other -> other.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String nameOf(Tree call) {
        Element symbol = file.elementOf(call);
        return SymbolTable.ownerOf(symbol).getSimpleName() + "." + symbol.getSimpleName();
    }

    private static @Nullable ExpressionTree objectTree(MethodInvocationTree tree) {
        return tree.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    }

    private static boolean isStatic(Element symbol) {
        return symbol.getModifiers().contains(Modifier.STATIC);
    }
}
