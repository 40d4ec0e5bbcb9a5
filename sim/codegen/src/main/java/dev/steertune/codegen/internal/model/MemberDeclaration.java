package dev.steertune.codegen.internal.model;

/** What fields and methods have in common. */
public abstract class MemberDeclaration {
    public final ClassDeclaration owner;
    public final String name;

    /** A field's type, or a method's result. */
    public final ValueType type;

    public String doc = "";
    public boolean isStatic;

    /** Whether it is private in Java, and used by no other class. */
    public boolean isPrivate;

    public boolean exported;

    /** Whether its value or its result may be null. */
    public boolean nullable;

    MemberDeclaration(ClassDeclaration owner, String name, ValueType type) {
        this.owner = owner;
        this.name = name;
        this.type = type;
    }
}
