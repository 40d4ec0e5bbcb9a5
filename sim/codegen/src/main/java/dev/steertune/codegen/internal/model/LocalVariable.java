package dev.steertune.codegen.internal.model;

/** A parameter or a local variable. */
public final class LocalVariable {
    public final String name;
    public final ValueType type;
    public boolean reassigned;
    public boolean nullable;

    public LocalVariable(String name, ValueType type) {
        this.name = name;
        this.type = type;
    }
}
