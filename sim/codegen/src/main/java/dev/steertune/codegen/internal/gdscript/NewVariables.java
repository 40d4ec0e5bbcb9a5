package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import java.util.HashSet;
import java.util.Set;

/** Makes the variables that one method has only in GDScript, with names that hide nothing. */
final class NewVariables {
    private final Set<String> taken = new HashSet<>();

    NewVariables(MethodDeclaration method) {
        method.localNames.forEach(name -> taken.add(GdScriptNames.ofVariable(name, method.owner)));
        method.owner.hierarchy().forEach(type -> {
            type.fields.forEach(field -> taken.add(GdScriptNames.of(field)));
            type.methods.forEach(member -> taken.add(GdScriptNames.spelled(member.name)));
        });
        taken.addAll(GdScriptExpressions.GLOBAL_FUNCTIONS);
    }

    LocalVariable create(String name, ValueType type) {
        String stem = GdScriptNames.spelled(name).replaceFirst("\\d+$", "");
        String free = stem;
        for (int number = 2; !taken.add(free); number++) {
            free = stem + number;
        }
        return new LocalVariable(free, type);
    }
}
