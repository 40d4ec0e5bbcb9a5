package dev.steertune.codegen.internal.model;

import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.Statement.Assign;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which methods can call which, through any override. Constructors are not followed. */
public final class CallGraph {
    private final Map<MethodDeclaration, Set<MethodDeclaration>> reachable = new HashMap<>();
    private final Map<MethodDeclaration, Boolean> mutating = new HashMap<>();

    private final Set<MethodDeclaration> inFrame = new LinkedHashSet<>();

    public CallGraph(Collection<ClassDeclaration> classes) {
        classes.stream()
                .flatMap(type -> type.methods.stream())
                .filter(method -> method.everyFrame)
                .forEach(method -> inFrame.addAll(reachableFrom(method)));
    }

    /** The methods that a game's frame can run. */
    public Set<MethodDeclaration> inFrame() {
        return inFrame;
    }

    /** The methods that a call of this one can run, itself included. */
    public Set<MethodDeclaration> reachableFrom(MethodDeclaration method) {
        return reachable.computeIfAbsent(method.root, root -> {
            Set<MethodDeclaration> found = new LinkedHashSet<>();
            visit(root, found);
            return found;
        });
    }

    /** The methods that evaluating an expression can run. */
    public Stream<MethodDeclaration> reachableFrom(Expression expression) {
        return called(expression.all()).flatMap(method -> reachableFrom(method).stream());
    }

    /** Whether evaluating an expression changes no field, array or collection. */
    public boolean isPure(Expression expression) {
        return reachableFrom(expression).noneMatch(method -> mutating.computeIfAbsent(method, CallGraph::mutates));
    }

    public static Stream<MethodDeclaration> called(Stream<Expression> expressions) {
        return expressions.flatMap(
                expression -> expression.form() instanceof Call call ? Stream.of(call.method()) : Stream.empty());
    }

    private static void visit(MethodDeclaration root, Set<MethodDeclaration> found) {
        for (MethodDeclaration method : root.overriders) {
            if (found.add(method)) {
                called(method.allExpressions()).forEach(callee -> visit(callee.root, found));
            }
        }
    }

    private static boolean mutates(MethodDeclaration method) {
        return method.allStatements()
                        .anyMatch(statement -> statement instanceof Assign assign
                                && !(assign.target().form() instanceof ReadLocal))
                || method.allExpressions()
                        .anyMatch(part -> part.form() instanceof LibraryCall call
                                && call.function().mutates());
    }
}
