package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.Statement.Throw;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What running some code can do, through every method and constructor that it reaches. */
final class Effects {
    private final Map<MethodDeclaration, Set<MethodDeclaration>> callees = new HashMap<>();
    private final Map<MethodDeclaration, Summary> summaries = new HashMap<>();

    private record Summary(Set<Expression.Form> assignedFields, boolean fails) {}

    /** Whether a call in the expression can throw. */
    boolean canFail(Expression expression) {
        return called(expression.all()).anyMatch(method -> summary(method).fails);
    }

    /** Whether a call in the expression can assign to that field of any object. */
    boolean canAssign(Expression expression, Expression.Form field) {
        return called(expression.all())
                .anyMatch(method -> summary(method).assignedFields.contains(field));
    }

    private Summary summary(MethodDeclaration start) {
        return summaries.computeIfAbsent(start, method -> {
            Set<MethodDeclaration> reached = new HashSet<>();
            visit(method, reached);
            Set<Expression.Form> assigned = new HashSet<>();
            boolean fails = false;
            for (MethodDeclaration one : reached) {
                for (Statement statement : one.allStatements().toList()) {
                    fails |= statement instanceof Throw;
                    // A constructor's own fields belong to an object that nothing has read yet.
                    if (statement instanceof Assign assign
                            && assign.target().form() instanceof ReadField read
                            && !(one == one.owner.constructor && read.field().isFinal)) {
                        assigned.add(read);
                    }
                }
            }
            return new Summary(assigned, fails);
        });
    }

    private void visit(MethodDeclaration method, Set<MethodDeclaration> reached) {
        if (reached.add(method)) {
            callees.computeIfAbsent(method, key -> called(key.allExpressions()).collect(Collectors.toSet()))
                    .forEach(callee -> visit(callee, reached));
        }
    }

    private static Stream<MethodDeclaration> called(Stream<Expression> parts) {
        return parts.flatMap(part -> {
            if (part.form() == Construct.NEW_OBJECT) {
                return Stream.iterate(part.type().declared(), Objects::nonNull, type -> type.parent)
                        .flatMap(type -> Stream.ofNullable(type.constructor));
            }
            return part.form() instanceof Call call ? call.method().root.overriders.stream() : Stream.empty();
        });
    }
}
