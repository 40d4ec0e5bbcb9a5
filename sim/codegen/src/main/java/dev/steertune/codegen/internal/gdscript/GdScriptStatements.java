package dev.steertune.codegen.internal.gdscript;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Declare;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.Jump;
import dev.steertune.codegen.internal.model.Statement.Loop;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.SourceText;
import dev.steertune.codegen.internal.writer.StatementWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** GDScript's spelling of statements. It has no exceptions, so a failure is reported and ends its method. */
final class GdScriptStatements extends StatementWriter {
    private final GdScriptExpressions spelling;
    private final CallGraph graph;
    private final MethodDeclaration method;

    /** The names of the counters of while loops, which stay in scope after their loops. */
    private final Set<String> counters = new HashSet<>();

    /** What the innermost while loop must do before it continues. */
    private List<Statement> step = List.of();

    GdScriptStatements(SourceText out, GdScriptExpressions expressions, CallGraph graph, MethodDeclaration method) {
        super(out, expressions);
        spelling = expressions;
        this.graph = graph;
        this.method = method;
    }

    static void markNullableVariables(List<Statement> body) {
        for (Statement statement : body.stream().flatMap(Statement::all).toList()) {
            if (statement instanceof Declare declare) {
                markIfNullable(declare.variable(), declare.value());
            }
            if (statement instanceof Assign assign && assign.target().form() instanceof ReadLocal local) {
                markIfNullable(local.variable(), assign.value());
            }
        }
    }

    static void block(SourceText out, String header, Runnable content) {
        out.line(header + ":");
        out.indented(() -> {
            int start = out.position();
            content.run();
            if (out.position() == start) {
                out.line("pass");
            }
            out.removeBlank();
        });
    }

    /** Ends a method that has no result to give. */
    void returnNothing() {
        boolean own = method.type.equals(method.owner.type()) && !method.isStatic;
        statement(method.type.is(Category.VOID) ? "return" : "return " + (own ? "self" : spelling.empty(method.type)));
    }

    @Override
    protected void block(String header, Runnable content) {
        block(out, header, content);
    }

    @Override
    protected String declaration(LocalVariable variable) {
        return "var " + typed(variable);
    }

    @Override
    protected void forEach(ForEach loop) {
        loopBlock("for " + typed(loop.variable()) + " in " + spelling.whole(loop.items()), loop.body(), List.of());
    }

    @Override
    protected void loop(Loop loop) {
        Optional<CountingLoop> counting = CountingLoop.of(loop, spelling.inliner, graph);
        if (counting.isPresent()) {
            String from = spelling.whole(counting.get().from());
            String end = spelling.whole(counting.get().end());
            String range = from.equals("0") ? end : "range(" + from + ", " + end + ")";
            loopBlock("for " + typed(counting.get().counter()) + " in " + range, loop.body(), List.of());
        } else {
            write(loop.start());
            loopBlock("while " + spelling.whole(loop.condition()), loop.body(), loop.step());
            loop.start().stream()
                    .filter(Declare.class::isInstance)
                    .forEach(start -> counters.add(spelling.name(((Declare) start).variable())));
        }
    }

    @Override
    protected void jump(Jump jump) {
        if (jump == Jump.CONTINUE) {
            write(step);
        }
        super.jump(jump);
    }

    @Override
    protected void failure(Throw failure) {
        if (!failure.equals(FailureChecks.PASS_ON)) {
            // Joined here, the parts would need temporary strings, which every call of the method sets up.
            Expression message = failure.message();
            List<Expression> parts = message.form() == Construct.CONCATENATION ? message.operands() : List.of(message);
            statement(parts.stream().map(spelling::whole).collect(joining(", ", "SteerSupport.fail([", "])")));
        }
        returnNothing();
    }

    @Override
    protected void statement(String text) {
        out.line(text);
    }

    @Override
    protected String commentMarker() {
        return "#";
    }

    @Override
    protected String conditionHeader(boolean first, String condition) {
        return (first ? "if " : "elif ") + condition;
    }

    @Override
    protected String increment(String target, String symbol) {
        return target + " " + symbol + "= 1";
    }

    private void loopBlock(String header, List<Statement> body, List<Statement> ownStep) {
        List<Statement> outer = step;
        step = ownStep;
        block(header, () -> {
            write(body);
            write(ownStep);
        });
        step = outer;
    }

    private String typed(LocalVariable variable) {
        String name = spelling.name(variable);
        for (int number = 2; counters.contains(spelling.name(variable)); number++) {
            spelling.renamed.put(variable, name + "_" + number);
        }
        return spelling.name(variable) + ": " + GdScriptNames.of(variable.type, variable.nullable);
    }

    /** Java does not say which local variables may be null. */
    private static void markIfNullable(LocalVariable variable, Expression value) {
        variable.nullable = variable.nullable || mayBeNull(value);
    }

    private static boolean mayBeNull(Expression value) {
        Expression.Form form = value.form();
        return form.equals(new Literal(null))
                || form.equals(new LibraryCall(LibraryFunction.MAP_GET))
                || (form instanceof ReadLocal local && local.variable().nullable)
                || (form instanceof ReadField read && read.field().nullable)
                || (form instanceof Call call && call.method().nullable)
                || (form == Construct.CONDITIONAL && (mayBeNull(value.operand(1)) || mayBeNull(value.operand(2))));
    }
}
