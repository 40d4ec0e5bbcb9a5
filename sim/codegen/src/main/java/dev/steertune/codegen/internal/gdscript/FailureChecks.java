package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.Evaluate;
import dev.steertune.codegen.internal.model.Statement.If;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.model.ValueType;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands in for exceptions in code that sets things up. Failures are counted, and a method ends when the count has
 * changed during one of its calls, so a bad file gives one error and no half-made object.
 */
final class FailureChecks {
    /** Ends the method, and reports nothing more. */
    static final Throw PASS_ON = new Throw(false, Expression.literal(null, ValueType.STRING));

    private static final Expression COUNT = count();

    private final Effects effects;
    private final NewVariables variables;
    private final LocalVariable before;
    private final Statement check;

    private FailureChecks(Effects effects, NewVariables variables) {
        this.effects = effects;
        this.variables = variables;
        before = variables.create("failures", ValueType.INT);
        check = new If(
                Expression.of(new Operator("!="), ValueType.BOOLEAN, COUNT, Expression.local(before)),
                List.of(PASS_ON),
                List.of());
    }

    static List<Statement> apply(List<Statement> body, Effects effects, NewVariables variables) {
        FailureChecks checks = new FailureChecks(effects, variables);
        List<Statement> checked = checks.block(body);
        // The end of the method needs no check.
        if (!checked.isEmpty() && checked.get(checked.size() - 1).equals(checks.check)) {
            checked.remove(checked.size() - 1);
        }
        if (checked.stream().flatMap(Statement::all).anyMatch(checks.check::equals)) {
            checked.add(0, new Declare(checks.before, COUNT));
        }
        return checked;
    }

    private List<Statement> block(List<Statement> block) {
        List<Statement> out = new ArrayList<>();
        for (Statement statement : block) {
            if (statement instanceof Loop || statement instanceof Throw) {
                out.add(Rewrites.blocks(statement, this::block));
            } else if (statement instanceof Evaluate || statement instanceof Declare || statement instanceof Assign) {
                Statement rest = Rewrites.map(statement, whole -> checkOperands(whole, out), this::block);
                out.add(rest);
                if (rest.expressions().anyMatch(effects::canFail)) {
                    out.add(check);
                }
            } else {
                out.add(Rewrites.map(
                        statement, whole -> effects.canFail(whole) ? checked(whole, out) : whole, this::block));
            }
        }
        return out;
    }

    /** Works out the operands one by one, up to the last that can fail. */
    private Expression checkOperands(Expression whole, List<Statement> out) {
        if (Rewrites.isLazy(whole) || whole.form() instanceof Lambda) {
            return whole;
        }
        List<Expression> operands = new ArrayList<>(whole.operands());
        for (int i = 0; operands.subList(i, operands.size()).stream().anyMatch(effects::canFail); i++) {
            Expression.Form form = operands.get(i).form();
            if (!(form instanceof Literal || form instanceof ReadLocal || form == Construct.THIS)) {
                operands.set(i, checked(operands.get(i), out));
            }
        }
        return new Expression(whole.form(), whole.type(), operands);
    }

    private Expression checked(Expression value, List<Statement> out) {
        Expression rest = checkOperands(value, out);
        LocalVariable variable =
                variables.create(value.form() instanceof Call call ? call.method().name : "value", value.type());
        out.add(new Declare(variable, rest));
        if (effects.canFail(rest)) {
            out.add(check);
        }
        return Expression.local(variable);
    }

    private static Expression count() {
        FieldDeclaration field = new FieldDeclaration(new ClassDeclaration("Support"), "failures", ValueType.INT);
        field.isStatic = true;
        return Expression.field(field);
    }
}
