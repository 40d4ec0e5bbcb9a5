package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.writer.Inliner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Rewrites methods for an interpreter that optimizes nothing and has no exceptions. */
final class MethodBodies {
    final CallGraph graph;
    final Inliner inliner;
    private final Effects effects = new Effects();

    MethodBodies(List<ClassDeclaration> classes) {
        graph = new CallGraph(classes);
        inliner = new Inliner(graph, method -> true, MethodBodies::withMinAndMax);
    }

    List<Statement> of(MethodDeclaration method) {
        boolean inFrame = graph.inFrame().contains(method);
        NewVariables variables = new NewVariables(method);
        UnaryOperator<Expression> simplify = whole -> withMinAndMax(inliner.inline(whole));
        List<Statement> body = objectsFirst(Rewrites.everywhere(method.body, simplify), variables);
        body = inFrame ? Branches.apply(body) : body;
        if (!method.overflows) {
            body = new CallExpander(graph, effects, simplify, variables, inFrame).expand(body, false);
        }
        GdScriptStatements.markNullableVariables(body);
        body = inFrame
                ? FieldCache.apply(Branches.apply(body), effects, variables)
                : FailureChecks.apply(body, effects, variables);
        return Rewrites.everywhere(body, this::inJavasOrder);
    }

    /** GDScript works out a call's arguments before its object, so a chain of calls with effects is taken apart. */
    private List<Statement> objectsFirst(List<Statement> block, NewVariables variables) {
        List<Statement> out = new ArrayList<>();
        for (Statement statement : block) {
            out.add(Rewrites.map(
                    statement,
                    whole -> statement instanceof Loop ? whole : objectFirst(whole, variables, out),
                    inner -> objectsFirst(inner, variables)));
        }
        return out;
    }

    private Expression objectFirst(Expression whole, NewVariables variables, List<Statement> out) {
        if (!(whole.form() instanceof Call call) || call.method().isStatic || graph.isPure(whole.operand(0))) {
            return whole;
        }
        List<Expression> operands = new ArrayList<>(whole.operands());
        operands.set(0, objectFirst(whole.operand(0), variables, out));
        if (operands.stream()
                .skip(1)
                .flatMap(Expression::all)
                .anyMatch(part -> part.form() instanceof Call || part.form() instanceof ReadField)) {
            LocalVariable object = variables.create("object", operands.get(0).type());
            out.add(new Declare(object, operands.get(0)));
            operands.set(0, Expression.local(object));
        }
        return new Expression(whole.form(), whole.type(), operands);
    }

    /** GDScript reads an operand that is a field of its own object only after all other operands. This copies it first. */
    private Expression inJavasOrder(Expression original) {
        Expression whole = Rewrites.operands(original, this::inJavasOrder);
        List<Expression> operands = new ArrayList<>(whole.operands());
        for (int i = 0; i < operands.size() && !Rewrites.isLazy(whole); i++) {
            Expression read = operands.get(i);
            if (read.form() instanceof ReadField
                    && read.operands().stream().allMatch(object -> object.form() == Construct.THIS)
                    && operands.stream().skip(i + 1L).anyMatch(later -> effects.canAssign(later, read.form()))) {
                Expression always = Expression.literal(true, ValueType.BOOLEAN);
                operands.set(i, Expression.of(Construct.CONDITIONAL, read.type(), always, read, read));
            }
        }
        return new Expression(whole.form(), whole.type(), operands);
    }

    /** Godot's minf is {@code a < b ? a : b} exactly. It is twice as fast, and reads each operand once. */
    private static Expression withMinAndMax(Expression original) {
        Expression whole = Rewrites.operands(original, MethodBodies::withMinAndMax);
        if (whole.form() == Construct.CONDITIONAL
                && whole.type().isFloatingPoint()
                && whole.operand(0).form() instanceof Operator test
                && Set.of("<", ">").contains(test.symbol())
                && whole.operand(0).operands().equals(whole.operands().subList(1, 3))
                && whole.all().noneMatch(part -> part.form() instanceof Call)) {
            LibraryFunction function = test.symbol().equals("<") ? LibraryFunction.MIN : LibraryFunction.MAX;
            return Expression.of(new LibraryCall(function), whole.type(), whole.operand(1), whole.operand(2));
        }
        return whole;
    }
}
