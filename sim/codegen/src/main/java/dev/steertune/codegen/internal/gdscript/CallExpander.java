package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.ReadField;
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
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Return;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Puts the statements of a short method in place of its call, which costs as much as fifteen additions. A check of
 * arguments is always expanded, so that its failure ends the method that it guards.
 */
final class CallExpander {
    /** Operators, variables and literals. Longer methods would add to the time that Godot needs to load the script. */
    private static final int MAX_PARTS = 24;

    private static final int MAX_PARTS_IN_LOOP = 70;

    /** Expanded, a method of another object has to look up each of that object's fields. */
    private static final int MAX_FOREIGN_FIELDS = 2;

    private final CallGraph graph;
    private final Effects effects;
    private final UnaryOperator<Expression> simplify;
    private final NewVariables variables;
    private final boolean forSpeed;

    CallExpander(
            CallGraph graph,
            Effects effects,
            UnaryOperator<Expression> simplify,
            NewVariables variables,
            boolean forSpeed) {
        this.graph = graph;
        this.effects = effects;
        this.simplify = simplify;
        this.variables = variables;
        this.forSpeed = forSpeed;
    }

    List<Statement> expand(List<Statement> block, boolean inLoop) {
        List<Statement> out = new ArrayList<>();
        for (Statement statement : block) {
            if (statement instanceof Loop || statement instanceof ForEach || statement instanceof Throw) {
                out.add(Rewrites.blocks(statement, body -> expand(body, true)));
            } else if (statement instanceof Evaluate evaluate
                    && evaluate.call().type().is(Category.VOID)
                    && suits(evaluate.call(), inLoop)) {
                insert(evaluate.call(), inLoop, out);
            } else {
                // A part may be worked out early only if nothing that would have run before it has an effect.
                boolean movable = !(statement instanceof Evaluate evaluate
                                && !evaluate.call().type().is(Category.VOID))
                        && statement
                                .expressions()
                                .allMatch(whole -> whole.operands().stream().allMatch(graph::isPure));
                out.add(Rewrites.map(
                        statement,
                        whole -> movable ? expandParts(whole, inLoop, out) : whole,
                        inner -> expand(inner, inLoop)));
            }
        }
        return out;
    }

    private Expression expandParts(Expression whole, boolean inLoop, List<Statement> out) {
        if (whole.form() instanceof Lambda) {
            return whole;
        }
        List<Expression> operands = new ArrayList<>(whole.operands());
        for (int i = 0; i < (Rewrites.isLazy(whole) ? 1 : operands.size()); i++) {
            operands.set(i, expandParts(operands.get(i), inLoop, out));
        }
        Expression rest = new Expression(whole.form(), whole.type(), operands);
        return !rest.type().is(Category.VOID) && suits(rest, inLoop) && graph.isPure(rest)
                ? insert(rest, inLoop, out)
                : rest;
    }

    private boolean suits(Expression expression, boolean inLoop) {
        if (!(expression.form() instanceof Call call)) {
            return false;
        }
        MethodDeclaration method = call.method();
        if (method.isVirtual()
                || method.overflows
                || !(method.type.isNumeric() || method.type.is(Category.BOOLEAN) || method.type.is(Category.VOID))
                || method.allExpressions().anyMatch(part -> part.form() instanceof Call inner && inner.onSuper())
                || CallGraph.called(method.allExpressions())
                        .anyMatch(callee -> graph.reachableFrom(callee).contains(method))
                || withoutReturns(method.body, value -> new Evaluate(value)).isEmpty()) {
            return false;
        }
        if (method.type.is(Category.VOID) && graph.isPure(expression) && effects.canFail(expression)) {
            return true;
        }
        List<Expression> parts =
                Rewrites.parts(Rewrites.everywhere(method.body, simplify)).toList();
        boolean foreign = !method.isStatic && expression.operand(0).form() != Construct.THIS;
        // The look-up of a final field moves out of the loop.
        boolean hoisted = foreign && inLoop && isFixed(expression.operand(0));
        long lookUps =
                parts.stream().filter(part -> part.form() == Construct.THIS).count()
                        - parts.stream()
                                .filter(part -> hoisted && isOwnFinalField(part))
                                .count();
        return forSpeed
                && !method.body.isEmpty()
                && parts.size() <= (inLoop ? MAX_PARTS_IN_LOOP : MAX_PARTS)
                && (!foreign || lookUps <= MAX_FOREIGN_FIELDS);
    }

    /** Whether it can be read again and again, at no cost and with the same result. */
    private static boolean isFixed(Expression value) {
        return value.form() instanceof ReadLocal
                || value.form() instanceof Literal
                || value.form() == Construct.THIS
                || isOwnFinalField(value);
    }

    private static boolean isOwnFinalField(Expression value) {
        return value.form() instanceof ReadField read
                && read.field().isFinal
                && !read.field().isStatic
                && value.operand(0).form() == Construct.THIS;
    }

    /** Adds the statements of a call, and gives its result. */
    private Expression insert(Expression call, boolean inLoop, List<Statement> out) {
        MethodDeclaration method = ((Call) call.form()).method();
        Map<Expression.Form, Expression> replacements = new HashMap<>();
        int first = method.isStatic ? 0 : 1;
        for (int i = 0; i < call.operands().size(); i++) {
            LocalVariable parameter =
                    i < first ? new LocalVariable("object", call.operand(0).type()) : method.parameters.get(i - first);
            Expression argument = call.operand(i);
            if (!isFixed(argument) || parameter.reassigned || parameter.nullable) {
                LocalVariable copy = copyOf(parameter);
                out.addAll(expand(List.of(new Declare(copy, argument)), inLoop));
                argument = Expression.local(copy);
            }
            replacements.put(i < first ? Construct.THIS : new ReadLocal(parameter), argument);
        }
        for (int i = call.operands().size() - first; i < method.parameters.size(); i++) {
            LocalVariable copy = copyOf(method.parameters.get(i));
            out.add(new Declare(copy, method.root.defaultOf(i).orElseThrow()));
            replacements.put(new ReadLocal(method.parameters.get(i)), Expression.local(copy));
        }
        List<Statement> body = Rewrites.everywhere(
                renamed(method.body, replacements), whole -> simplify.apply(whole.replace(replacements::get)));
        int last = body.size() - 1;
        if (last >= 0
                && body.get(last) instanceof Return returned
                && returned.value().isPresent()
                && !returns(body.subList(0, last))) {
            out.addAll(expand(body.subList(0, last), inLoop));
            return expandParts(returned.value().get(), inLoop, out);
        }
        if (method.type.is(Category.VOID)) {
            out.addAll(expand(withoutReturns(body, Evaluate::new).orElseThrow(), inLoop));
            return call;
        }
        LocalVariable result = variables.create(method.name, method.type);
        out.add(new Declare(result, Expression.zero(method.type)));
        out.addAll(expand(
                withoutReturns(body, value -> new Assign(Expression.local(result), value))
                        .orElseThrow(),
                inLoop));
        return Expression.local(result);
    }

    /** With new variables declared in place of its own, and without its comments. */
    private List<Statement> renamed(List<Statement> block, Map<Expression.Form, Expression> replacements) {
        UnaryOperator<LocalVariable> rename = variable -> {
            LocalVariable copy = copyOf(variable);
            replacements.put(new ReadLocal(variable), Expression.local(copy));
            return copy;
        };
        List<Statement> out = new ArrayList<>();
        for (Statement original : block) {
            Statement statement = Rewrites.blocks(original, inner -> renamed(inner, replacements));
            if (statement instanceof Declare declare) {
                out.add(new Declare(rename.apply(declare.variable()), declare.value()));
            } else if (statement instanceof ForEach loop) {
                out.add(new ForEach(rename.apply(loop.variable()), loop.items(), loop.body()));
            } else if (statement instanceof Loop loop) {
                out.add(new Loop(renamed(loop.start(), replacements), loop.condition(), loop.step(), loop.body()));
            } else if (!(statement instanceof Comment)) {
                out.add(statement);
            }
        }
        return out;
    }

    private LocalVariable copyOf(LocalVariable variable) {
        LocalVariable copy = variables.create(variable.name, variable.type);
        copy.nullable = variable.nullable;
        return copy;
    }

    /** Moves what follows an early return into an else branch. Empty for a return that this cannot remove. */
    private static Optional<List<Statement>> withoutReturns(
            List<Statement> block, Function<Expression, Statement> giveResult) {
        List<Statement> out = new ArrayList<>();
        for (int i = 0; i < block.size(); i++) {
            Statement statement = block.get(i);
            if (statement instanceof Return returned) {
                returned.value().map(giveResult).ifPresent(out::add);
                break;
            } else if (!returns(List.of(statement))) {
                out.add(statement);
            } else if (statement instanceof If branch
                    && !branch.then().isEmpty()
                    && branch.then().get(branch.then().size() - 1) instanceof Return) {
                List<Statement> rest = new ArrayList<>(branch.otherwise());
                rest.addAll(block.subList(i + 1, block.size()));
                return withoutReturns(branch.then(), giveResult)
                        .flatMap(then -> withoutReturns(rest, giveResult).map(otherwise -> {
                            out.add(new If(branch.condition(), then, otherwise));
                            return out;
                        }));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(out);
    }

    private static boolean returns(List<Statement> block) {
        return block.stream().flatMap(Statement::all).anyMatch(Return.class::isInstance);
    }
}
