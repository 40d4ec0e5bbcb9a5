package dev.steertune.codegen.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A method or a constructor. */
public final class MethodDeclaration extends MemberDeclaration {
    public final List<LocalVariable> parameters = new ArrayList<>();

    /** The values of the last parameters, from Java's shorter overloads. */
    public final List<Expression> defaults = new ArrayList<>();

    /** What a constructor passes to its parent's. */
    public final List<Expression> superArguments = new ArrayList<>();

    public final List<Statement> body = new ArrayList<>();

    /** The names of its parameters and variables. */
    public final Set<String> localNames = new HashSet<>();

    /** This and the methods that override it; filled in only for one that overrides nothing. */
    public final List<MethodDeclaration> overriders = new ArrayList<>(List.of(this));

    /** The first declaration of what this overrides, or else itself. */
    public MethodDeclaration root = this;

    public boolean isAbstract;
    public boolean isProperty;
    public boolean everyFrame;

    /** Whether its GDScript is written by hand. */
    public boolean inGdScriptSupport;

    /** Whether its integer arithmetic may overflow, as a hash's does. */
    public boolean overflows;

    public MethodDeclaration(ClassDeclaration owner, String name, ValueType result) {
        super(owner, name, result);
    }

    public boolean isVirtual() {
        return isAbstract || owner.isCallback() || root.overriders.size() > 1;
    }

    public boolean isEmptyConstructor() {
        return this == owner.constructor && body.isEmpty() && parameters.isEmpty() && superArguments.isEmpty();
    }

    public boolean hasFloatingPoint() {
        return type.isFloatingPoint() || parameters.stream().anyMatch(parameter -> parameter.type.isFloatingPoint());
    }

    public Optional<Expression> defaultOf(int parameter) {
        int index = parameter - (parameters.size() - defaults.size());
        return index < 0 ? Optional.empty() : Optional.of(defaults.get(index));
    }

    public Stream<Statement> allStatements() {
        return body.stream().flatMap(Statement::all);
    }

    public Stream<Expression> allExpressions() {
        return Stream.concat(superArguments.stream(), allStatements().flatMap(Statement::expressions))
                .flatMap(Expression::all);
    }
}
