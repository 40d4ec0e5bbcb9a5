package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.InstanceOf;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MemberDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Reads the expressions of one method or initializer, and writes out the conversions that Java implies. */
final class ExpressionReader {
    private static final Map<Kind, String> OPERATORS = Map.ofEntries(
            Map.entry(Kind.PLUS, "+"),
            Map.entry(Kind.MINUS, "-"),
            Map.entry(Kind.MULTIPLY, "*"),
            Map.entry(Kind.DIVIDE, "/"),
            Map.entry(Kind.REMAINDER, "%"),
            Map.entry(Kind.LEFT_SHIFT, "<<"),
            Map.entry(Kind.RIGHT_SHIFT, ">>"),
            Map.entry(Kind.UNSIGNED_RIGHT_SHIFT, ">>>"),
            Map.entry(Kind.AND, "&"),
            Map.entry(Kind.OR, "|"),
            Map.entry(Kind.XOR, "^"),
            Map.entry(Kind.LESS_THAN, "<"),
            Map.entry(Kind.LESS_THAN_EQUAL, "<="),
            Map.entry(Kind.GREATER_THAN, ">"),
            Map.entry(Kind.GREATER_THAN_EQUAL, ">="),
            Map.entry(Kind.EQUAL_TO, "=="),
            Map.entry(Kind.NOT_EQUAL_TO, "!="),
            Map.entry(Kind.CONDITIONAL_AND, "&&"),
            Map.entry(Kind.CONDITIONAL_OR, "||"),
            Map.entry(Kind.UNARY_MINUS, "-"),
            Map.entry(Kind.LOGICAL_COMPLEMENT, "!"),
            Map.entry(Kind.BITWISE_COMPLEMENT, "~"));
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    final Map<Element, LocalVariable> locals = new HashMap<>();
    final CallReader calls;
    private final SourceFile file;
    private final SymbolTable symbols;
    private final ClassDeclaration owner;

    ExpressionReader(SourceFile file, SymbolTable symbols, ClassDeclaration owner) {
        this.file = file;
        this.symbols = symbols;
        this.owner = owner;
        calls = new CallReader(file, symbols, this);
    }

    Expression read(ExpressionTree tree, ValueType wanted) {
        return read(tree).as(wanted);
    }

    Expression read(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree parenthesized) {
            return read(parenthesized.getExpression());
        } else if (tree instanceof LiteralTree literal) {
            return Expression.literal(literal.getValue(), typeOf(tree));
        } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            return variable(tree);
        } else if (tree instanceof ArrayAccessTree access) {
            return library(
                    LibraryFunction.ARRAY_GET,
                    typeOf(tree),
                    read(access.getExpression()),
                    read(access.getIndex(), ValueType.INT));
        } else if (tree instanceof MethodInvocationTree call) {
            return calls.asValue(call);
        } else if (tree instanceof NewClassTree made && made.getClassBody() == null) {
            return calls.construction(made);
        } else if (tree instanceof NewArrayTree array && array.getDimensions().size() <= 1) {
            return newArray(array);
        } else if (tree instanceof BinaryTree binary) {
            return binary(tree, tree.getKind(), read(binary.getLeftOperand()), read(binary.getRightOperand()));
        } else if (tree instanceof UnaryTree unary && OPERATORS.containsKey(tree.getKind())) {
            return Expression.of(
                    new Operator(OPERATORS.get(tree.getKind())),
                    typeOf(tree),
                    read(unary.getExpression(), typeOf(tree)));
        } else if (tree instanceof ConditionalExpressionTree conditional) {
            return conditional(conditional);
        } else if (tree instanceof SwitchExpressionTree choice) {
            return cases(choice, choice.getCases());
        } else if (tree instanceof TypeCastTree cast) {
            Expression operand = read(cast.getExpression());
            return typeOf(tree).is(Category.CLASS)
                    ? Expression.of(Construct.CONVERSION, typeOf(tree), operand)
                    : operand.as(typeOf(tree));
        } else if (tree instanceof InstanceOfTree test && test.getPattern() == null) {
            return instanceOf(test);
        } else if (tree instanceof LambdaExpressionTree lambda && lambda.getBody() instanceof ExpressionTree body) {
            List<LocalVariable> parameters =
                    lambda.getParameters().stream().map(this::lambdaParameter).toList();
            return Expression.of(new Lambda(parameters), typeOf(tree), read(body));
        } else if (tree instanceof MemberReferenceTree reference
                && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
            return calls.constructorReference(reference);
        }
        throw file.unsupported(tree);
    }

    Expression binary(Tree place, Kind kind, Expression left, Expression right) {
        String symbol = Objects.requireNonNull(OPERATORS.get(kind));
        if (kind == Kind.PLUS
                && (left.type().is(Category.STRING) || right.type().is(Category.STRING))) {
            Stream<Expression> start =
                    left.form() == Construct.CONCATENATION ? left.operands().stream() : Stream.of(left);
            return new Expression(
                    Construct.CONCATENATION,
                    ValueType.STRING,
                    Stream.concat(start, Stream.of(right)).toList());
        }
        if (left.type().is(Category.BOOLEAN) && (kind == Kind.AND || kind == Kind.OR || kind == Kind.XOR)) {
            if (kind == Kind.XOR) {
                return binary(place, Kind.NOT_EQUAL_TO, left, right);
            }
            symbols.laterChecks.add(graph -> {
                if (!graph.isPure(right)) {
                    throw file.unsupported(
                            place,
                            symbol + " on booleans may skip its right side when translated; keep that in a variable");
                }
            });
            return Expression.of(new Operator(symbol + symbol), ValueType.BOOLEAN, left, right);
        }
        boolean compares = COMPARISONS.contains(symbol);
        ValueType common = !left.type().isNumeric() || (compares && left.type().equals(right.type()))
                ? left.type()
                : promoted(left.type(), right.type());
        return Expression.of(
                new Operator(symbol), compares ? ValueType.BOOLEAN : common, left.as(common), right.as(common));
    }

    /** Whether a switch takes a case; nothing for its default. */
    Optional<Expression> test(ExpressionTree selector, CaseTree branch, boolean last) {
        Expression value = read(selector);
        if (branch.getCaseKind() != CaseTree.CaseKind.RULE
                || (branch.getExpressions().isEmpty() && !last)
                || !value.isSimple()) {
            throw file.unsupported(branch, "switch on a variable or a field, with arrows, and with any default last");
        }
        return branch.getExpressions().stream()
                .map(label -> binary(label, Kind.EQUAL_TO, value, read(label)))
                .reduce((first, second) -> binary(branch, Kind.CONDITIONAL_OR, first, second));
    }

    /** The object of a member that is named by this tree. */
    Expression objectOf(ExpressionTree name) {
        return name instanceof MemberSelectTree select ? read(select.getExpression()) : self();
    }

    <T extends MemberDeclaration> T use(T member) {
        member.isPrivate = member.isPrivate && member.owner == owner;
        return member;
    }

    Expression field(FieldDeclaration field, ExpressionTree name) {
        return field.isStatic ? Expression.field(use(field)) : Expression.field(use(field), objectOf(name));
    }

    static Expression library(LibraryFunction function, ValueType type, Expression... operands) {
        return Expression.of(new LibraryCall(function), type, operands);
    }

    private Expression variable(ExpressionTree tree) {
        Element symbol = file.elementOf(tree);
        String name = symbol.getSimpleName().toString();
        if (name.equals("this") || name.equals("super")) {
            return self();
        } else if (locals.containsKey(symbol)) {
            return Expression.local(locals.get(symbol));
        } else if (symbols.fields.containsKey(symbol)) {
            return field(symbols.fields.get(symbol), tree);
        } else if (tree instanceof MemberSelectTree select
                && file.typeOf(select.getExpression()).getKind() == TypeKind.ARRAY) {
            return library(LibraryFunction.ARRAY_LENGTH, ValueType.INT, read(select.getExpression()));
        } else if (symbol instanceof VariableElement constant
                && constant.getConstantValue() != null
                && SymbolTable.ownerOf(symbol).toString().startsWith("java.")) {
            return Expression.of(new Literal(constant.getConstantValue()), typeOf(tree));
        }
        throw file.unsupported(tree, name + " is not translated; use it only in code that is @JavaOnly");
    }

    private Expression newArray(NewArrayTree tree) {
        ValueType type = typeOf(tree);
        return tree.getInitializers() == null
                ? Expression.of(
                        Construct.NEW_ARRAY, type, read(tree.getDimensions().get(0), ValueType.INT))
                : new Expression(
                        Construct.ITEMS,
                        type,
                        tree.getInitializers().stream()
                                .map(item -> read(item, type.element()))
                                .toList());
    }

    private Expression conditional(ConditionalExpressionTree tree) {
        ValueType type = typeOf(tree);
        Expression otherwise = read(tree.getFalseExpression(), type);
        return tree.getCondition().toString().equals("Platform.JAVA")
                ? otherwise
                : Expression.of(
                        Construct.CONDITIONAL,
                        type,
                        read(tree.getCondition()),
                        read(tree.getTrueExpression(), type),
                        otherwise);
    }

    private Expression cases(SwitchExpressionTree tree, List<? extends CaseTree> cases) {
        Optional<Expression> test = test(tree.getExpression(), cases.get(0), cases.size() == 1);
        if (!(cases.get(0).getBody() instanceof ExpressionTree body)) {
            throw file.unsupported(cases.get(0));
        }
        Expression value = read(body, typeOf(tree));
        return cases.size() == 1
                ? value
                : Expression.of(
                        Construct.CONDITIONAL,
                        typeOf(tree),
                        test.orElseThrow(),
                        value,
                        cases(tree, cases.subList(1, cases.size())));
    }

    private Expression instanceOf(InstanceOfTree tree) {
        Expression operand = read(tree.getExpression());
        if (file.typeOf(tree.getType()).toString().equals("java.lang.Number")) {
            return library(LibraryFunction.IS_NUMBER, ValueType.BOOLEAN, operand);
        }
        if (!typeOf(tree.getType()).is(Category.CLASS)) {
            throw file.unsupported(tree);
        }
        return Expression.of(new InstanceOf(typeOf(tree.getType()).declared()), ValueType.BOOLEAN, operand);
    }

    private LocalVariable lambdaParameter(VariableTree tree) {
        LocalVariable parameter = new LocalVariable(tree.getName().toString(), typeOf(tree));
        locals.put(file.elementOf(tree), parameter);
        return parameter;
    }

    private Expression self() {
        return Expression.of(Construct.THIS, owner.type());
    }

    private ValueType typeOf(Tree tree) {
        return symbols.typeOf(tree, file);
    }

    private static ValueType promoted(ValueType left, ValueType right) {
        return Stream.of(ValueType.DOUBLE, ValueType.FLOAT)
                .filter(wide -> wide.equals(left) || wide.equals(right))
                .findFirst()
                .orElse(ValueType.INT);
    }
}
