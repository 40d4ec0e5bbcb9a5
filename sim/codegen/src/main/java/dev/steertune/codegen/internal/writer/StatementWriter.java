package dev.steertune.codegen.internal.writer;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Comment;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.Evaluate;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.If;
import dev.steertune.codegen.internal.model.Statement.Jump;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Return;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.model.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Prints the statements of one method. What is not abstract is written as in Java. */
public abstract class StatementWriter {
    protected final SourceText out;
    protected final ExpressionWriter expressions;

    protected StatementWriter(SourceText out, ExpressionWriter expressions) {
        this.out = out;
        this.expressions = expressions;
    }

    public final void write(List<Statement> statements) {
        statements.forEach(this::writeOne);
    }

    /** Prints a header, and the content as its block. */
    protected abstract void block(String header, Runnable content);

    /** The start of a declaration, up to its name or its type. */
    protected abstract String declaration(LocalVariable variable);

    protected abstract void forEach(ForEach loop);

    protected abstract void failure(Throw failure);

    protected void statement(String text) {
        out.line(text + ";");
    }

    protected String commentMarker() {
        return "//";
    }

    protected void returned(Optional<Expression> value) {
        statement(
                "return" + value.map(result -> " " + expressions.whole(result)).orElse(""));
    }

    protected void jump(Jump jump) {
        statement(jump.name().toLowerCase(Locale.ROOT));
    }

    protected String evaluation(Expression call) {
        return expressions.whole(call);
    }

    protected String conditionHeader(boolean first, String condition) {
        return (first ? "if (" : "else if (") + condition + ")";
    }

    protected String increment(String target, String symbol) {
        return target + symbol + symbol;
    }

    protected void loop(Loop loop) {
        String condition = expressions.whole(loop.condition());
        boolean oneStart = loop.start().size() == 1;
        if (!oneStart) {
            write(loop.start());
        }
        String step = loop.step().stream().map(this::inline).collect(joining(", "));
        String header = !oneStart && step.isEmpty()
                ? "while (" + condition + ")"
                : "for (" + (oneStart ? inline(loop.start().get(0)) : "") + "; " + condition + "; " + step + ")";
        block(header, () -> write(loop.body()));
    }

    private void writeOne(Statement statement) {
        if (statement instanceof Comment comment) {
            if (comment.text().isEmpty()) {
                out.blank();
            } else {
                out.comment(commentMarker(), comment.text());
            }
        } else if (statement instanceof If branch) {
            branch(branch, true);
        } else if (statement instanceof Loop loop) {
            loop(loop);
        } else if (statement instanceof ForEach loop) {
            forEach(loop);
        } else if (statement instanceof Return returned) {
            returned(returned.value());
        } else if (statement instanceof Throw failure) {
            failure(failure);
        } else if (statement instanceof Jump jump) {
            jump(jump);
        } else {
            statement(inline(statement));
        }
    }

    private void branch(If branch, boolean first) {
        block(conditionHeader(first, expressions.whole(branch.condition())), () -> write(branch.then()));
        if (branch.otherwise().size() == 1 && branch.otherwise().get(0) instanceof If next) {
            branch(next, false);
        } else if (!branch.otherwise().isEmpty()) {
            block("else", () -> write(branch.otherwise()));
        }
    }

    /** A statement that can stand in a loop's header. */
    private String inline(Statement statement) {
        if (statement instanceof Declare declare) {
            return declaration(declare.variable()) + " = " + expressions.whole(declare.value());
        } else if (statement instanceof Assign assign) {
            return assignment(assign.target(), assign.value());
        }
        return evaluation(((Evaluate) statement).call());
    }

    private String assignment(Expression target, Expression value) {
        String place = expressions.whole(target);
        if (value.form() instanceof Operator operator
                && value.type().isNumeric()
                && value.operands().size() == 2
                && value.operand(0).equals(target)
                && !operator.symbol().equals(">>>")
                && expressions.isPlainUpdate(target, value)) {
            boolean byOne =
                    value.operand(1).equals(Expression.literal(1, ValueType.INT)) && "+-".contains(operator.symbol());
            return byOne
                    ? increment(place, operator.symbol())
                    : place + " " + operator.symbol() + "= " + expressions.whole(value.operand(1));
        }
        return place + " = " + expressions.whole(value);
    }
}
