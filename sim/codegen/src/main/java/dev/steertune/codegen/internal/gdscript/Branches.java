package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.If;
import dev.steertune.codegen.internal.model.Statement.Jump;
import dev.steertune.codegen.internal.model.Statement.Return;
import dev.steertune.codegen.internal.model.ValueType;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns conditions into plain branches. GDScript stores the result of each {@code and}, {@code or} and {@code if else}
 * before it tests it, and a call in their later operands cannot be expanded.
 */
final class Branches {
    private Branches() {}

    static List<Statement> apply(List<Statement> block) {
        return block.stream()
                .map(statement -> Rewrites.blocks(statement, Branches::apply))
                .flatMap(Branches::split)
                .toList();
    }

    private static Stream<Statement> split(Statement statement) {
        if (statement instanceof If branch && branch.otherwise().isEmpty()) {
            Expression test = branch.condition();
            if (test.form().equals(new Operator("&&"))) {
                return when(
                        test.operand(0), when(test.operand(1), branch.then()).toList());
            } else if (test.form().equals(new Operator("||")) && onlyLeaves(branch.then())) {
                return test.operands().stream().flatMap(part -> when(part, branch.then()));
            }
        } else if (statement instanceof Assign assign && isConditionalCount(assign)) {
            Expression choice = assign.value().operand(1);
            Expression sum = Expression.of(new Operator("+"), ValueType.INT, assign.target(), choice.operand(1));
            return when(choice.operand(0), List.of(new Assign(assign.target(), sum)));
        }
        return Stream.of(statement);
    }

    private static Stream<Statement> when(Expression test, List<Statement> then) {
        return split(new If(test, then, List.of()));
    }

    private static boolean onlyLeaves(List<Statement> block) {
        return block.size() == 1
                && (block.get(0) instanceof Jump
                        || (block.get(0) instanceof Return returned
                                && returned.expressions().allMatch(Expression::isSimple)));
    }

    /** As in {@code count += hit ? 1 : 0}, with which Java avoids a branch. */
    private static boolean isConditionalCount(Assign assign) {
        Expression sum = assign.value();
        return sum.form().equals(new Operator("+"))
                && sum.operands().size() == 2
                && sum.operand(0).equals(assign.target())
                && sum.operand(1).form() == Construct.CONDITIONAL
                && sum.operand(1).operand(2).equals(Expression.literal(0, ValueType.INT))
                && sum.all().noneMatch(part -> part.form() instanceof Call);
    }
}
