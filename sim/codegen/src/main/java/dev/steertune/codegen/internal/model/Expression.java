package dev.steertune.codegen.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A typed expression. Every numeric conversion is written out, and none assigns to anything. */
public record Expression(Form form, ValueType type, List<Expression> operands) {
    /** What is done with the operands. */
    public sealed interface Form {}

    /** A boolean, a character, a number of the expression's type, a string or null. */
    public record Literal(@Nullable Object value) implements Form {}

    public record ReadLocal(LocalVariable variable) implements Form {}

    /** The operand of an instance field is its object. */
    public record ReadField(FieldDeclaration field) implements Form {}

    /** The first operand of an instance method is its object. */
    public record Call(MethodDeclaration method, boolean onSuper) implements Form {}

    /** A unary or binary operator, by its Java symbol. */
    public record Operator(String symbol) implements Form {}

    public record InstanceOf(ClassDeclaration tested) implements Form {}

    /** The operand is the body. */
    public record Lambda(List<LocalVariable> parameters) implements Form {}

    public record LibraryCall(LibraryFunction function) implements Form {}

    public enum Construct implements Form {
        THIS,
        /** An object of the expression's type, from its constructor's arguments. */
        NEW_OBJECT,
        /** An array of the operand's length, filled with zeros. */
        NEW_ARRAY,
        /** An array or a list of the operands. */
        ITEMS,
        CONDITIONAL,
        /** The operand as the expression's type. */
        CONVERSION,
        /** The operands as text, joined. */
        CONCATENATION
    }

    public static Expression of(Form form, ValueType type, Expression... operands) {
        return new Expression(form, type, List.of(operands));
    }

    public static Expression literal(@Nullable Object value, ValueType type) {
        return of(new Literal(value), type);
    }

    public static Expression local(LocalVariable variable) {
        return of(new ReadLocal(variable), variable.type);
    }

    /** The field of an object, or a static field if none is given. */
    public static Expression field(FieldDeclaration field, Expression... object) {
        return of(new ReadField(field), field.type, object);
    }

    /** The value that a field or an array's element starts with. */
    public static Expression zero(ValueType type) {
        return type.isNumeric()
                ? literal(0, ValueType.INT).as(type)
                : literal(type.equals(ValueType.BOOLEAN) ? false : null, type);
    }

    public Expression operand(int index) {
        return operands.get(index);
    }

    /** This converted to another numeric type. Any other change of type needs no conversion. */
    public Expression as(ValueType wanted) {
        if (type.equals(wanted) || !type.isNumeric() || !wanted.isNumeric()) {
            return this;
        }
        if (form instanceof Literal literal && literal.value instanceof Integer number && wanted.isFloatingPoint()) {
            return wanted.equals(ValueType.FLOAT)
                    ? literal(number.floatValue(), wanted)
                    : literal(number.doubleValue(), wanted);
        }
        return of(Construct.CONVERSION, wanted, this);
    }

    /** This and all that it contains. */
    public Stream<Expression> all() {
        return Stream.concat(Stream.of(this), operands.stream().flatMap(Expression::all));
    }

    /** This with each part replaced that the function has a replacement for. */
    public Expression replace(Function<Form, @Nullable Expression> replacements) {
        Expression replacement = replacements.apply(form);
        return replacement != null
                ? replacement
                : new Expression(
                        form,
                        type,
                        operands.stream()
                                .map(operand -> operand.replace(replacements))
                                .toList());
    }

    /** Whether it only reads a literal, a variable or a field, so that reading it twice costs little. */
    public boolean isSimple() {
        return all().map(Expression::form)
                .allMatch(part -> part instanceof Literal
                        || part instanceof ReadLocal
                        || part instanceof ReadField
                        || part == Construct.THIS);
    }

    /** Whether it is +, -, *, / or % of two numbers. */
    public boolean isArithmetic() {
        return form instanceof Operator operator && operands.size() == 2 && "+-*/%".contains(operator.symbol);
    }
}
