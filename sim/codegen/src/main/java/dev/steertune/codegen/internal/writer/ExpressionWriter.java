package dev.steertune.codegen.internal.writer;

import static java.util.stream.Collectors.joining;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.InstanceOf;
import dev.steertune.codegen.internal.model.Expression.Lambda;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.writer.Code.Precedence;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints the expressions of one method or initializer. A subclass has one language's spelling of each form. */
public abstract class ExpressionWriter {
    private static final Pattern OPERAND = Pattern.compile("([$#])(\\d)");

    /** Prints an expression that is no part of another. */
    public String whole(Expression expression) {
        return text(expression);
    }

    /** Whether {@code x = x op y} may be written {@code x op= y}. */
    public abstract boolean isPlainUpdate(Expression target, Expression value);

    public abstract String name(LocalVariable variable);

    public final Code code(Expression expression) {
        Expression.Form form = expression.form();
        if (form instanceof Literal literal) {
            return literal(literal.value());
        } else if (form instanceof ReadLocal local) {
            return Code.primary(name(local.variable()));
        } else if (form instanceof ReadField read) {
            return Code.primary(field(read.field(), expression.operands()));
        } else if (form instanceof Call call) {
            return call(call, expression.operands());
        } else if (form instanceof Operator operator) {
            return operator(operator.symbol(), expression);
        } else if (form instanceof InstanceOf test) {
            return new Code(instanceOf(code(expression.operand(0)).asObject(), test.tested()), Precedence.COMPARISON);
        } else if (form instanceof Lambda lambda) {
            return new Code(
                    lambda(
                            lambda.parameters().stream().map(this::name).collect(joining(", ")),
                            text(expression.operand(0))),
                    Precedence.CONDITIONAL);
        } else if (form instanceof LibraryCall call) {
            return fill(template(call.function(), expression), expression.operands());
        }
        return switch ((Construct) form) {
            case THIS -> Code.primary(self());
            case NEW_OBJECT -> Code.primary(newObject(expression.type().declared(), list(expression.operands())));
            case NEW_ARRAY -> Code.primary(newArray(expression.type().element(), text(expression.operand(0))));
            case ITEMS -> Code.primary(items(expression.type(), list(expression.operands())));
            case CONDITIONAL -> conditional(expression);
            case CONVERSION -> conversion(expression.operand(0), expression.type());
            case CONCATENATION ->
                expression.operands().stream()
                        .map(part -> isText(part) ? code(part) : asText(part))
                        .reduce((left, right) -> Code.binary(left, "+", right))
                        .orElseThrow();
        };
    }

    protected abstract Code literal(@Nullable Object value);

    protected abstract String field(FieldDeclaration field, List<Expression> object);

    protected abstract Code call(Call call, List<Expression> operands);

    protected abstract String instanceOf(String value, ClassDeclaration type);

    protected abstract String newArray(ValueType element, String length);

    protected abstract String items(ValueType type, String items);

    protected abstract Code conversion(Expression value, ValueType type);

    protected abstract Code asText(Expression value);

    /**
     * A library call with {@code $0} for an operand, or {@code #0} where that may need parentheses. A leading space marks
     * one that ends in a comparison or a sum, and so may need parentheses itself.
     */
    protected abstract String template(LibraryFunction function, Expression call);

    protected String self() {
        return "this";
    }

    protected String newObject(ClassDeclaration type, String arguments) {
        return "new " + type.name + "(" + arguments + ")";
    }

    protected String lambda(String parameters, String body) {
        return "(" + parameters + ") => " + body;
    }

    protected Code operator(String symbol, Expression expression) {
        Code first = operand(expression.operand(0));
        return expression.operands().size() == 1
                ? Code.prefix(symbol, first)
                : Code.binary(first, symbol, operand(expression.operand(1)));
    }

    /** Prints an operator's operand. */
    protected Code operand(Expression expression) {
        return code(expression);
    }

    protected Code conditional(Expression expression) {
        return new Code(
                code(expression.operand(0)).at(Precedence.OR) + " ? "
                        + code(expression.operand(1)).at(Precedence.OR) + " : " + text(expression.operand(2)),
                Precedence.CONDITIONAL);
    }

    protected final String text(Expression expression) {
        return code(expression).text();
    }

    protected final String list(List<Expression> expressions) {
        return expressions.stream().map(this::text).collect(joining(", "));
    }

    /** A finite number, which may be negative. */
    protected static Code number(String digits) {
        return new Code(digits, digits.startsWith("-") ? Precedence.UNARY : Precedence.PRIMARY);
    }

    private static boolean isText(Expression part) {
        return part.type().equals(ValueType.STRING);
    }

    private Code fill(String template, List<Expression> operands) {
        String text = OPERAND.matcher(template.strip()).replaceAll(found -> {
            Code operand = operand(operands.get(Integer.parseInt(found.group(2))));
            return Matcher.quoteReplacement(found.group(1).equals("#") ? operand.asObject() : operand.text());
        });
        return new Code(text, template.startsWith(" ") ? Precedence.COMPARISON : Precedence.PRIMARY);
    }
}
