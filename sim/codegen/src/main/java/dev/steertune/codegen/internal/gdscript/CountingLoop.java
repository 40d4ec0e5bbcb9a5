package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.writer.Inliner;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A loop that counts up by one to an end that its body cannot change. As a range it is several times as fast. */
record CountingLoop(LocalVariable counter, Expression from, Expression end) {
    static Optional<CountingLoop> of(Loop loop, Inliner inliner, CallGraph graph) {
        if (loop.start().size() != 1
                || !(loop.start().get(0) instanceof Declare start)
                || !start.variable().type.equals(ValueType.INT)) {
            return Optional.empty();
        }
        Expression counter = Expression.local(start.variable());
        Expression condition = inliner.inline(loop.condition());
        boolean inclusive = condition.form().equals(new Operator("<="));
        if (!loop.step().equals(List.of(new Assign(counter, plusOne(counter))))
                || !(inclusive || condition.form().equals(new Operator("<")))
                || !condition.operand(0).equals(counter)) {
            return Optional.empty();
        }
        Expression end = inclusive ? plusOne(condition.operand(1)) : condition.operand(1);
        boolean fixed = end.all().noneMatch(counter::equals) && !canChange(condition, loop.body(), graph);
        return fixed ? Optional.of(new CountingLoop(start.variable(), start.value(), end)) : Optional.empty();
    }

    private static boolean canChange(Expression value, List<Statement> body, CallGraph graph) {
        List<Statement> own = body.stream().flatMap(Statement::all).toList();
        List<Statement> run = Stream.concat(
                        own.stream(),
                        own.stream()
                                .flatMap(Statement::expressions)
                                .flatMap(graph::reachableFrom)
                                .distinct()
                                .flatMap(MethodDeclaration::allStatements))
                .toList();
        Set<Expression.Form> assigned = run.stream()
                .flatMap(statement -> statement instanceof Assign assign
                        ? Stream.of(assign.target().form())
                        : Stream.empty())
                .collect(Collectors.toSet());
        Set<ValueType> changedCollections = run.stream()
                .flatMap(Statement::expressions)
                .filter(part -> part.form() instanceof LibraryCall call
                        && call.function().mutates())
                .flatMap(part -> part.operands().stream().map(Expression::type))
                .collect(Collectors.toSet());
        return value.all()
                .anyMatch(part -> part.form() instanceof Call
                        || assigned.contains(part.form())
                        || (part.form() instanceof LibraryCall call
                                && call.function() != LibraryFunction.ARRAY_LENGTH
                                && part.operands().stream().anyMatch(one -> changedCollections.contains(one.type()))));
    }

    private static Expression plusOne(Expression value) {
        return Expression.of(new Operator("+"), ValueType.INT, value, Expression.literal(1, ValueType.INT));
    }
}
