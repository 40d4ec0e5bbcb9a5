package dev.steertune.codegen.internal.writer;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Comment;
import dev.steertune.codegen.internal.model.Statement.Return;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Replaces the call of a method that only returns a short formula by that formula, where a language's calls are dear. */
public final class Inliner {
    /** Operators, variables and literals. A longer formula reads better under its name. */
    private static final int MAX_PARTS = 12;

    private final CallGraph graph;
    private final Predicate<MethodDeclaration> wanted;
    private final UnaryOperator<Expression> respelling;

    public Inliner(CallGraph graph, Predicate<MethodDeclaration> wanted) {
        this(graph, wanted, UnaryOperator.identity());
    }

    /** @param respelling changes a formula before it is judged */
    public Inliner(CallGraph graph, Predicate<MethodDeclaration> wanted, UnaryOperator<Expression> respelling) {
        this.respelling = respelling;
        this.graph = graph;
        this.wanted = wanted;
    }

    public Expression inline(Expression expression) {
        List<Expression> operands =
                expression.operands().stream().map(this::inline).toList();
        if (expression.form() instanceof Call call && wanted.test(call.method())) {
            Map<Expression.Form, Expression> arguments = arguments(call.method(), operands);
            Optional<Expression> formula = formula(call.method()).filter(found -> suits(found, arguments));
            if (formula.isPresent()) {
                return formula.get().replace(arguments::get);
            }
        }
        return new Expression(expression.form(), expression.type(), operands);
    }

    private Optional<Expression> formula(MethodDeclaration method) {
        List<Statement> body = method.body.stream()
                .filter(statement -> !(statement instanceof Comment))
                .toList();
        boolean recursive = CallGraph.called(method.allExpressions())
                .anyMatch(callee -> graph.reachableFrom(callee).contains(method));
        if (body.size() != 1
                || !(body.get(0) instanceof Return returned)
                || method.isVirtual()
                || method.overflows
                || recursive) {
            return Optional.empty();
        }
        return returned.value()
                .map(this::inline)
                .map(respelling)
                .filter(formula -> formula.all().count() <= MAX_PARTS
                        && formula.all()
                                .noneMatch(part -> part.form() instanceof Call || part.form() == Construct.NEW_OBJECT));
    }

    /** An argument may be read late or never only if that changes nothing, and twice only if that costs little. */
    private boolean suits(Expression formula, Map<Expression.Form, Expression> arguments) {
        return arguments.entrySet().stream()
                .allMatch(argument -> graph.isPure(argument.getValue())
                        && (isCheap(argument.getValue())
                                || formula.all()
                                                .filter(part -> part.form().equals(argument.getKey()))
                                                .count()
                                        <= 1));
    }

    private static boolean isCheap(Expression argument) {
        return argument.isSimple()
                || (argument.form().equals(new Expression.LibraryCall(LibraryFunction.ARRAY_GET))
                        && argument.operands().stream().allMatch(Expression::isSimple));
    }

    private static Map<Expression.Form, Expression> arguments(MethodDeclaration method, List<Expression> operands) {
        Map<Expression.Form, Expression> arguments = new HashMap<>();
        int first = method.isStatic ? 0 : 1;
        if (!method.isStatic) {
            arguments.put(Construct.THIS, operands.get(0));
        }
        for (int i = 0; i < method.parameters.size(); i++) {
            arguments.put(new ReadLocal(method.parameters.get(i)), operands.get(first + i));
        }
        return arguments;
    }
}
