package dev.steertune.codegen.internal.model;

import org.jspecify.annotations.Nullable;

/** A field, or an enum's constant. */
public final class FieldDeclaration extends MemberDeclaration {
    public @Nullable Expression initializer;
    public boolean isFinal;

    /** Whether its value is known at compile time. */
    public boolean isConstant;

    /** Whether an exported accessor of the same name lets users read it. */
    public boolean readable;

    public FieldDeclaration(ClassDeclaration owner, String name, ValueType type) {
        super(owner, name, type);
    }

    /** Whether a method in its class's hierarchy has its name, which only Java and C# allow. */
    public boolean clashesWithMethod() {
        return owner.hierarchy().flatMap(type -> type.methods.stream()).anyMatch(method -> method.name.equals(name));
    }
}
