package dev.steertune.codegen.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class, interface, record or enum. A nested one stands at the top level, and an interface is an abstract class. */
public final class ClassDeclaration {
    public final String name;
    public final List<FieldDeclaration> fields = new ArrayList<>();
    public final List<MethodDeclaration> methods = new ArrayList<>();
    public final List<ClassDeclaration> children = new ArrayList<>();
    public String doc = "";
    public @Nullable ClassDeclaration parent;
    public @Nullable MethodDeclaration constructor;
    public boolean isAbstract;

    /** An enum that has only constants, which are its fields. Any other enum is a class with constant instances. */
    public boolean isPlainEnum;

    /** Whether users of the other languages see it. */
    public boolean exported;

    public ClassDeclaration(String name) {
        this.name = name;
    }

    public ValueType type() {
        return new ValueType(isPlainEnum ? ValueType.Category.ENUM : ValueType.Category.CLASS, this, List.of());
    }

    /** Whether only a game implements this, as it does a watcher. */
    public boolean isCallback() {
        return exported && isAbstract && children.isEmpty();
    }

    public boolean isBelow(ClassDeclaration ancestor) {
        return parent != null && (parent == ancestor || parent.isBelow(ancestor));
    }

    /** This, its ancestors and its descendants, whose members share one set of names. */
    public Stream<ClassDeclaration> hierarchy() {
        return Stream.concat(Stream.iterate(parent, Objects::nonNull, type -> type.parent), withDescendants());
    }

    public Stream<MethodDeclaration> constructorAndMethods() {
        return Stream.concat(Stream.ofNullable(constructor), methods.stream());
    }

    private Stream<ClassDeclaration> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ClassDeclaration::withDescendants));
    }
}
