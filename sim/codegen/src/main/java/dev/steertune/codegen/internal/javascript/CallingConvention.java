package dev.steertune.codegen.internal.javascript;

import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.writer.Inliner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which methods pass their floating-point numbers in the fields of two shared objects, {@code args} and {@code
 * returned}: all that a frame can call. A JavaScript engine allocates for such an argument or result unless it inlines
 * the call, and it does not inline one that is rarely made.
 */
final class CallingConvention {
    private final Set<MethodDeclaration> inFrame;
    private final Inliner inliner;
    private final Map<MethodDeclaration, List<MethodDeclaration>> callees = new HashMap<>();

    CallingConvention(List<ClassDeclaration> classes) {
        CallGraph graph = new CallGraph(classes);
        inFrame = graph.inFrame();
        inliner = new Inliner(graph, this::usesFields);
    }

    boolean isInFrame(MethodDeclaration method) {
        return inFrame.contains(method);
    }

    boolean usesFields(MethodDeclaration method) {
        return isInFrame(method) && method.hasFloatingPoint() && !method.root.owner.isCallback();
    }

    /**
     * Whether each subclass gets its own copy of this inherited method, which calls an abstract one on its object. If they
     * shared it, the engine would mix up their fields when it inlines that call, and box the numbers in them.
     */
    boolean isCopiedToSubclasses(MethodDeclaration method) {
        return isInFrame(method)
                && method.owner.isAbstract
                && method.root.overriders.stream()
                        .noneMatch(other -> other != method && other.owner.isBelow(method.owner))
                && method.allExpressions()
                        .anyMatch(part -> part.form() instanceof Expression.Call call
                                && call.method().isAbstract
                                && part.operand(0).form() == Expression.Construct.THIS);
    }

    Stream<MethodDeclaration> copiesFor(ClassDeclaration type) {
        return type.hierarchy()
                .filter(ancestor -> !type.isAbstract && type.isBelow(ancestor))
                .flatMap(ancestor -> ancestor.methods.stream())
                .filter(this::isCopiedToSubclasses);
    }

    /** An exported method keeps its name for a wrapper that takes ordinary arguments. */
    String name(MethodDeclaration method) {
        return (usesFields(method) && method.root.exported ? "_" : "") + method.name;
    }

    Expression inline(Expression expression) {
        return inliner.inline(expression);
    }

    /** The fields that {@code args} needs. */
    List<String> fields() {
        return inFrame.stream().flatMap(this::fieldsOf).distinct().sorted().toList();
    }

    /** The fields of {@code args} that evaluating an inlined expression may overwrite. */
    Set<String> overwrittenBy(Expression expression) {
        Set<MethodDeclaration> found = new HashSet<>();
        CallGraph.called(expression.all()).forEach(method -> visit(method, found));
        return found.stream().flatMap(this::fieldsOf).collect(Collectors.toSet());
    }

    private void visit(MethodDeclaration called, Set<MethodDeclaration> found) {
        for (MethodDeclaration method : called.root.overriders) {
            if (found.add(method)) {
                callees.computeIfAbsent(
                                method,
                                key -> CallGraph.called(key.allStatements()
                                                .flatMap(Statement::expressions)
                                                .map(this::inline)
                                                .flatMap(Expression::all))
                                        .toList())
                        .forEach(callee -> visit(callee, found));
            }
        }
    }

    private Stream<String> fieldsOf(MethodDeclaration method) {
        return method.root.parameters.stream()
                .filter(parameter -> parameter.type.isFloatingPoint() && usesFields(method))
                .map(parameter -> parameter.name);
    }
}
