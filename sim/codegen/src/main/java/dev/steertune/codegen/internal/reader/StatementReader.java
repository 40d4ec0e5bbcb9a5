package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one method's body. */
final class StatementReader {
    private final SourceFile file;
    private final SymbolTable symbols;
    private final ExpressionReader expressions;
    private final Set<String> names = new HashSet<>();

    /** The names declared inside the block that is being read. C# does not let that block declare one of them again. */
    private Set<String> declaredInside = new HashSet<>();

    private ValueType result = ValueType.of(ValueType.Category.VOID);
    private boolean inSwitch;

    StatementReader(SourceFile file, SymbolTable symbols, ClassDeclaration owner) {
        this.file = file;
        this.symbols = symbols;
        expressions = new ExpressionReader(file, symbols, owner);
    }

    void readBody(MethodTree tree, MethodDeclaration method) {
        bindParameters(tree, method);
        if (tree.getBody() != null) {
            List<? extends StatementTree> statements = tree.getBody().getStatements();
            if (!statements.isEmpty()
                    && statements.get(0) instanceof ExpressionStatementTree first
                    && first.getExpression() instanceof MethodInvocationTree call
                    && call.getMethodSelect().toString().equals("super")) {
                method.superArguments.addAll(expressions.calls.superArguments(call));
                statements = statements.subList(1, statements.size());
            }
            method.body.addAll(sequence(statements));
        }
        method.localNames.addAll(names);
        method.overflows = method.allExpressions()
                .anyMatch(part ->
                        part.form().equals(new Operator("^")) || part.form().equals(new Operator(">>>")));
    }

    /** What a shorter overload passes to the longest one after its own arguments. */
    List<Expression> addedArguments(MethodTree shorter, MethodDeclaration longest) {
        bindParameters(shorter, longest);
        int count = shorter.getParameters().size();
        List<? extends StatementTree> body =
                shorter.getBody() == null ? List.of() : shorter.getBody().getStatements();
        List<Expression> forwarded = body.size() == 1 && count < longest.parameters.size()
                ? sequence(body).stream().flatMap(Statement::expressions).toList()
                : List.of();
        if (forwarded.size() == 1 && forwarded.get(0).form().equals(new Call(longest, false))) {
            List<Expression> operands = forwarded.get(0).operands();
            List<Expression> arguments = operands.subList(longest.isStatic ? 0 : 1, operands.size());
            List<Expression> added = arguments.subList(count, arguments.size());
            if (arguments
                            .subList(0, count)
                            .equals(longest.parameters.stream()
                                    .limit(count)
                                    .map(Expression::local)
                                    .toList())
                    && added.stream().flatMap(Expression::all).noneMatch(part -> part.form() instanceof ReadLocal)) {
                return added;
            }
        }
        throw file.unsupported(
                shorter,
                "an overload can only pass on its arguments with constants added; rename it, or mark it @JavaOnly");
    }

    private void bindParameters(MethodTree tree, MethodDeclaration method) {
        result = method.type;
        for (int i = 0; i < tree.getParameters().size(); i++) {
            expressions.locals.put(file.elementOf(tree.getParameters().get(i)), method.parameters.get(i));
            names.add(method.parameters.get(i).name);
        }
    }

    private List<Statement> sequence(List<? extends StatementTree> trees) {
        List<Statement> statements = new ArrayList<>();
        for (StatementTree tree : trees) {
            file.commentsOf(tree).forEach(line -> statements.add(new Comment(line)));
            statements.addAll(read(tree));
        }
        return statements;
    }

    private List<Statement> block(@Nullable Tree tree) {
        return tree == null
                ? List.of()
                : inScope(() -> tree instanceof BlockTree block ? sequence(block.getStatements()) : read(tree));
    }

    private <T> T inScope(Supplier<T> work) {
        Set<String> outer = declaredInside;
        declaredInside = new HashSet<>();
        T made = work.get();
        outer.addAll(declaredInside);
        declaredInside = outer;
        return made;
    }

    private List<Statement> read(Tree tree) {
        if (tree instanceof VariableTree variable) {
            ValueType type = symbols.type(file.elementOf(variable).asType(), variable, file);
            Expression value = variable.getInitializer() == null
                    ? Expression.zero(type)
                    : expressions.read(variable.getInitializer(), type);
            return List.of(new Declare(declare(variable, type), value));
        } else if (tree instanceof ExpressionStatementTree statement) {
            return effect(statement.getExpression());
        } else if (tree instanceof IfTree branch) {
            return List.of(new If(
                    expressions.read(branch.getCondition()),
                    block(branch.getThenStatement()),
                    block(branch.getElseStatement())));
        } else if (tree instanceof WhileLoopTree loop) {
            return List.of(new Loop(
                    List.of(), expressions.read(loop.getCondition()), List.of(), loopBody(loop.getStatement())));
        } else if (tree instanceof ForLoopTree loop) {
            return List.of(inScope(() -> forLoop(loop)));
        } else if (tree instanceof EnhancedForLoopTree loop) {
            Expression items = expressions.read(loop.getExpression());
            return List.of(inScope(() -> new ForEach(
                    declare(loop.getVariable(), items.type().element()), items, loopBody(loop.getStatement()))));
        } else if (tree instanceof SwitchTree choice) {
            return branches(choice.getExpression(), choice.getCases(), false);
        } else if (tree instanceof ReturnTree returned) {
            return returned.getExpression() instanceof SwitchExpressionTree choice
                    ? branches(choice.getExpression(), choice.getCases(), true)
                    : List.of(new Return(Optional.ofNullable(returned.getExpression())
                            .map(value -> expressions.read(value, result))));
        } else if (tree instanceof ThrowTree thrown) {
            return List.of(failure(thrown));
        } else if (tree instanceof BreakTree jump && jump.getLabel() == null && !inSwitch) {
            return List.of(Jump.BREAK);
        } else if (tree instanceof ContinueTree jump && jump.getLabel() == null) {
            return List.of(Jump.CONTINUE);
        }
        throw file.unsupported(tree);
    }

    private LocalVariable declare(VariableTree tree, ValueType type) {
        String name = tree.getName().toString();
        for (int number = 2; declaredInside.contains(name); number++) {
            name = tree.getName().toString() + number;
        }
        LocalVariable variable = new LocalVariable(name, type);
        declaredInside.add(name);
        names.add(name);
        expressions.locals.put(file.elementOf(tree), variable);
        return variable;
    }

    private Statement forLoop(ForLoopTree loop) {
        List<Statement> start = loop.getInitializer().stream()
                .flatMap(tree -> read(tree).stream())
                .toList();
        Expression condition = loop.getCondition() == null
                ? Expression.literal(true, ValueType.BOOLEAN)
                : expressions.read(loop.getCondition());
        List<Statement> step =
                loop.getUpdate().stream().flatMap(tree -> read(tree).stream()).toList();
        return new Loop(start, condition, step, loopBody(loop.getStatement()));
    }

    private List<Statement> loopBody(StatementTree body) {
        return withSwitch(false, () -> block(body));
    }

    private List<Statement> withSwitch(boolean inside, Supplier<List<Statement>> work) {
        boolean outer = inSwitch;
        inSwitch = inside;
        List<Statement> statements = work.get();
        inSwitch = outer;
        return statements;
    }

    /** A switch as a chain of ifs. One that returns a value covers every case, so its last needs no test. */
    private List<Statement> branches(ExpressionTree selector, List<? extends CaseTree> cases, boolean returns) {
        if (cases.isEmpty()) {
            return List.of();
        }
        CaseTree first = cases.get(0);
        Optional<Expression> test = expressions.test(selector, first, cases.size() == 1);
        List<Statement> then = returns && first.getBody() instanceof ExpressionTree value
                ? List.of(new Return(Optional.of(expressions.read(value, result))))
                : withSwitch(true, () -> block(first.getBody()));
        return test.isEmpty() || (returns && cases.size() == 1)
                ? then
                : List.of(new If(test.get(), then, branches(selector, cases.subList(1, cases.size()), returns)));
    }

    private Statement failure(ThrowTree tree) {
        String type = file.typeOf(tree.getExpression()).toString();
        boolean badArgument = type.equals("java.lang.IllegalArgumentException");
        if (tree.getExpression() instanceof NewClassTree made
                && made.getArguments().size() == 1
                && (badArgument || type.equals("java.lang.IllegalStateException"))) {
            return new Throw(badArgument, expressions.read(made.getArguments().get(0)));
        }
        throw file.unsupported(tree, "throw a new IllegalArgumentException or IllegalStateException with a message");
    }

    private List<Statement> effect(ExpressionTree tree) {
        if (tree instanceof AssignmentTree assignment) {
            Expression target = target(assignment.getVariable());
            return List.of(new Assign(target, expressions.read(assignment.getExpression(), target.type())));
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            String operator = tree.getKind().name().replace("_ASSIGNMENT", "");
            return update(
                    assignment.getVariable(),
                    Tree.Kind.valueOf(operator),
                    expressions.read(assignment.getExpression()));
        } else if (tree instanceof UnaryTree step) {
            Tree.Kind operator = tree.getKind().name().endsWith("INCREMENT") ? Tree.Kind.PLUS : Tree.Kind.MINUS;
            return update(step.getExpression(), operator, Expression.literal(1, ValueType.INT));
        } else if (tree instanceof MethodInvocationTree call) {
            return expressions.calls.asStatements(call).stream()
                    .<Statement>map(Evaluate::new)
                    .toList();
        }
        throw file.unsupported(tree);
    }

    private List<Statement> update(ExpressionTree variable, Tree.Kind operator, Expression amount) {
        Expression target = target(variable);
        symbols.laterChecks.add(graph -> {
            if (!graph.isPure(target)) {
                throw file.unsupported(variable, "this would be evaluated twice; keep the call's result in a variable");
            }
        });
        return List.of(new Assign(
                target, expressions.binary(variable, operator, target, amount).as(target.type())));
    }

    private Expression target(ExpressionTree tree) {
        Expression target = expressions.read(tree);
        if (target.form() instanceof ReadLocal local) {
            local.variable().reassigned = true;
        }
        return target;
    }
}
