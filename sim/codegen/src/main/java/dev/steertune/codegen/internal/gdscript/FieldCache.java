package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.InstanceOf;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.If;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Throw;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps another object's field in a variable while it cannot change. GDScript looks such a field up by name each time,
 * which costs as much as seven additions.
 */
final class FieldCache {
    /** How often a loop's body is taken to run, and a branch. */
    private static final double LOOP = 4;

    private static final double BRANCH = 0.6;

    private final Effects effects;
    private final NewVariables variables;

    /** What the method tests for null or for its class, and so may not read early. */
    private final Set<Expression> tested = new HashSet<>();

    private FieldCache(Effects effects, NewVariables variables) {
        this.effects = effects;
        this.variables = variables;
    }

    static List<Statement> apply(List<Statement> body, Effects effects, NewVariables variables) {
        FieldCache cache = new FieldCache(effects, variables);
        Rewrites.parts(body)
                .filter(part -> part.form() instanceof InstanceOf
                        || (part.form() instanceof Operator
                                && part.operands().stream()
                                        .anyMatch(operand -> operand.form().equals(new Literal(null)))))
                .forEach(test -> cache.tested.addAll(test.operands()));
        return cache.block(body);
    }

    private List<Statement> block(List<Statement> original) {
        List<Statement> block = new ArrayList<>(original);
        for (int at = 0; at < block.size(); at++) {
            while (cacheOneBefore(block, at)) {
                at++;
            }
            block.set(at, Rewrites.blocks(block.get(at), this::block));
        }
        return block;
    }

    /** Tells whether it has inserted a variable. */
    private boolean cacheOneBefore(List<Statement> block, int at) {
        List<Expression> reads = Rewrites.parts(List.of(block.get(at)))
                .filter(this::isCacheable)
                .distinct()
                .sorted(Comparator.comparingLong(read -> read.all().count()))
                .toList();
        for (Expression read : reads) {
            int end = at;
            while (end < block.size() && !changes(block.get(end), read)) {
                end++;
            }
            List<Statement> run = block.subList(at, end);
            if (uses(run, read) >= 1.5) {
                LocalVariable variable = variables.create(nameOf(read), read.type());
                List<Statement> changed =
                        Rewrites.everywhere(run, whole -> replace(whole, read, Expression.local(variable)));
                run.clear();
                run.add(new Declare(variable, read));
                run.addAll(changed);
                return true;
            }
        }
        return false;
    }

    private boolean isCacheable(Expression read) {
        return read.form() instanceof ReadField field
                && !field.field().isConstant
                && !field.field().owner.isPlainEnum
                && !field.field().nullable
                && !tested.contains(read)
                && (field.field().isStatic || (read.operand(0).form() != Construct.THIS && isPresent(read.operand(0))));
    }

    private boolean isPresent(Expression object) {
        Expression.Form form = object.form();
        return !tested.contains(object)
                && (form == Construct.THIS
                        || (form instanceof ReadLocal local && !local.variable().nullable)
                        || (form instanceof ReadField read
                                && !read.field().nullable
                                && object.operands().stream().allMatch(this::isPresent)));
    }

    private boolean changes(Statement statement, Expression read) {
        Set<Expression.Form> inputs = read.all().map(Expression::form).collect(Collectors.toSet());
        return statement
                .all()
                .anyMatch(one -> (one instanceof Assign assign
                                && inputs.contains(assign.target().form()))
                        || (one instanceof Declare declare && inputs.contains(new ReadLocal(declare.variable())))
                        || (one instanceof ForEach loop && inputs.contains(new ReadLocal(loop.variable())))
                        || one.expressions()
                                .anyMatch(whole -> inputs.stream().anyMatch(input -> effects.canAssign(whole, input))));
    }

    private static double uses(List<Statement> block, Expression read) {
        double sum = 0;
        for (Statement statement : block) {
            double own = statement
                    .expressions()
                    .mapToDouble(whole -> uses(whole, read))
                    .sum();
            double inner = uses(statement.children().toList(), read);
            if (statement instanceof If) {
                sum += own + BRANCH * inner;
            } else if (statement instanceof Loop) {
                sum += LOOP * (own + inner);
            } else if (!(statement instanceof Throw)) {
                sum += own + LOOP * inner;
            }
        }
        return sum;
    }

    private static double uses(Expression whole, Expression read) {
        double sum = whole.equals(read) ? 1 : 0;
        for (int i = 0; i < whole.operands().size(); i++) {
            sum += (i > 0 && Rewrites.isLazy(whole) ? BRANCH : 1) * uses(whole.operand(i), read);
        }
        return sum;
    }

    private static Expression replace(Expression whole, Expression read, Expression variable) {
        return whole.equals(read) ? variable : Rewrites.operands(whole, operand -> replace(operand, read, variable));
    }

    /** {@code agent_x} for {@code agent.x}. */
    private static String nameOf(Expression read) {
        if (read.form() instanceof ReadLocal local) {
            return local.variable().name;
        }
        String field = ((ReadField) read.form()).field().name;
        if (read.operands().isEmpty()) {
            return field.toLowerCase(Locale.ROOT);
        }
        return read.operand(0).form() == Construct.THIS ? field : nameOf(read.operand(0)) + "_" + field;
    }
}
