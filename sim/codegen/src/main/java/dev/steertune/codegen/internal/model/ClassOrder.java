package dev.steertune.codegen.internal.model;

import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts each class after its parent and after all that its static fields need. Only Java and C# load classes on demand. */
public final class ClassOrder {
    private final Set<ClassDeclaration> visited = new HashSet<>();
    private final List<ClassDeclaration> sorted = new ArrayList<>();

    private ClassOrder() {}

    public static List<ClassDeclaration> of(List<ClassDeclaration> classes) {
        ClassOrder order = new ClassOrder();
        classes.forEach(order::add);
        return order.sorted;
    }

    private void add(@Nullable ClassDeclaration type) {
        if (type != null && visited.add(type)) {
            add(type.parent);
            Set<MethodDeclaration> followed = new HashSet<>();
            for (FieldDeclaration field : type.fields) {
                if (field.isStatic && field.initializer != null) {
                    addNeedsOf(field.initializer, followed);
                }
            }
            sorted.add(type);
        }
    }

    private void addNeedsOf(Expression expression, Set<MethodDeclaration> followed) {
        if (expression.form() instanceof Lambda) {
            return;
        }
        expression.operands().forEach(operand -> addNeedsOf(operand, followed));
        if (expression.form() instanceof ReadField read) {
            add(read.field().owner);
        } else if (expression.form() instanceof Call call) {
            call.method().root.overriders.forEach(method -> addNeedsOf(method, followed));
        } else if (expression.form() == Construct.NEW_OBJECT) {
            for (ClassDeclaration type = expression.type().declared(); type != null; type = type.parent) {
                add(type);
                Stream.ofNullable(type.constructor).forEach(constructor -> addNeedsOf(constructor, followed));
                type.fields.stream()
                        .filter(field -> !field.isStatic)
                        .flatMap(field -> Stream.ofNullable(field.initializer))
                        .forEach(value -> addNeedsOf(value, followed));
            }
        }
    }

    private void addNeedsOf(MethodDeclaration method, Set<MethodDeclaration> followed) {
        if (followed.add(method)) {
            add(method.owner);
            method.allStatements().flatMap(Statement::expressions).forEach(part -> addNeedsOf(part, followed));
        }
    }
}
