package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.Evaluate;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.If;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Return;
import dev.steertune.codegen.internal.model.Statement.Throw;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes changed copies of statements and expressions. The model is shared with the other languages, and stays as it is. */
final class Rewrites {
    private Rewrites() {}

    /** Changes the expressions that a statement holds itself, and then its blocks. */
    static Statement map(
            Statement statement, UnaryOperator<Expression> expressions, UnaryOperator<List<Statement>> blocks) {
        if (statement instanceof Declare declare) {
            return new Declare(declare.variable(), expressions.apply(declare.value()));
        } else if (statement instanceof Assign assign) {
            return new Assign(expressions.apply(assign.target()), expressions.apply(assign.value()));
        } else if (statement instanceof Evaluate evaluate) {
            return new Evaluate(expressions.apply(evaluate.call()));
        } else if (statement instanceof If branch) {
            return new If(
                    expressions.apply(branch.condition()),
                    blocks.apply(branch.then()),
                    blocks.apply(branch.otherwise()));
        } else if (statement instanceof Loop loop) {
            return new Loop(
                    everywhere(loop.start(), expressions),
                    expressions.apply(loop.condition()),
                    everywhere(loop.step(), expressions),
                    blocks.apply(loop.body()));
        } else if (statement instanceof ForEach loop) {
            return new ForEach(loop.variable(), expressions.apply(loop.items()), blocks.apply(loop.body()));
        } else if (statement instanceof Return returned) {
            return new Return(returned.value().map(expressions));
        } else if (statement instanceof Throw failure) {
            return new Throw(failure.badArgument(), expressions.apply(failure.message()));
        }
        return statement;
    }

    static Statement blocks(Statement statement, UnaryOperator<List<Statement>> change) {
        return map(statement, UnaryOperator.identity(), change);
    }

    static List<Statement> everywhere(List<Statement> block, UnaryOperator<Expression> change) {
        return block.stream()
                .map(statement -> map(statement, change, inner -> everywhere(inner, change)))
                .toList();
    }

    static Expression operands(Expression expression, UnaryOperator<Expression> change) {
        return new Expression(
                expression.form(),
                expression.type(),
                expression.operands().stream().map(change).toList());
    }

    /** Every expression in some statements, and every part of one. */
    static Stream<Expression> parts(List<Statement> block) {
        return block.stream()
                .flatMap(Statement::all)
                .flatMap(Statement::expressions)
                .flatMap(Expression::all);
    }

    /** Whether only the first operand is sure to be evaluated. */
    static boolean isLazy(Expression expression) {
        Expression.Form form = expression.form();
        return form == Construct.CONDITIONAL || form.equals(new Operator("&&")) || form.equals(new Operator("||"));
    }
}
