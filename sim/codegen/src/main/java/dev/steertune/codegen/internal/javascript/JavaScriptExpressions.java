package dev.steertune.codegen.internal.javascript;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.LibraryCall;
import dev.steertune.codegen.internal.model.Expression.Literal;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.Expression.ReadField;
import dev.steertune.codegen.internal.model.Expression.ReadLocal;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.Code;
import dev.steertune.codegen.internal.writer.ExpressionWriter;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** JavaScript's spelling of expressions. A character is a string, and a list an array. */
final class JavaScriptExpressions extends ExpressionWriter {
    private static final Set<String> RESERVED = Set.of(
            "f",
            "args",
            "returned",
            "arguments",
            "await",
            "debugger",
            "delete",
            "eval",
            "export",
            "function",
            "in",
            "let",
            "typeof",
            "undefined",
            "var",
            "with",
            "yield");

    /** The variables that hold an argument while a later one is worked out. */
    final List<String> temporaries = new ArrayList<>();

    private final CallingConvention convention;
    private final boolean overflows;

    JavaScriptExpressions(CallingConvention convention, boolean overflows) {
        this.convention = convention;
        this.overflows = overflows;
    }

    static String fieldName(FieldDeclaration field) {
        return field.clashesWithMethod() ? field.name + "_" : field.name;
    }

    static String localName(LocalVariable variable) {
        return RESERVED.contains(variable.name) ? variable.name + "_" : variable.name;
    }

    static Optional<String> typedArray(ValueType element) {
        return Optional.ofNullable(Map.of(Category.INT, "Int32", Category.FLOAT, "Float32", Category.DOUBLE, "Float64")
                        .get(element.category()))
                .map(kind -> kind + "Array");
    }

    @Override
    public String whole(Expression expression) {
        return text(convention.inline(expression));
    }

    @Override
    public String name(LocalVariable variable) {
        return localName(variable);
    }

    /** A typed array rounds what is stored in it. */
    @Override
    public boolean isPlainUpdate(Expression target, Expression value) {
        if (value.type().equals(ValueType.FLOAT)) {
            return target.form().equals(new LibraryCall(LibraryFunction.ARRAY_GET));
        }
        return !value.type().equals(ValueType.INT)
                || !value.isArithmetic()
                || (!overflows && "+-%".contains(((Operator) value.form()).symbol()));
    }

    @Override
    protected Code literal(@Nullable Object value) {
        if (value instanceof String || value instanceof Character) {
            return Code.primary(SourceSpelling.quoted(value, '"'));
        }
        if (value instanceof Number number && !(value instanceof Integer) && Double.isFinite(number.doubleValue())) {
            String digits = SourceSpelling.digits(number);
            return Double.parseDouble(digits) == number.doubleValue()
                    ? number(digits)
                    : Code.primary("f(" + digits + ")");
        }
        return number(String.valueOf(value));
    }

    @Override
    protected String field(FieldDeclaration field, List<Expression> object) {
        return (field.isStatic ? field.owner.name : code(object.get(0)).asObject()) + "." + fieldName(field);
    }

    @Override
    protected Code call(Call call, List<Expression> operands) {
        MethodDeclaration method = call.method();
        String object = method.isStatic
                ? method.owner.name
                : call.onSuper() ? "super" : code(operands.get(0)).asObject();
        List<Expression> arguments = operands.subList(method.isStatic ? 0 : 1, operands.size());
        String name = object + "." + convention.name(method);
        if (convention.usesFields(method)) {
            return Code.primary(name + "(" + throughFields(method.root, arguments) + ")"
                    + (method.type.isFloatingPoint() ? ".value" : ""));
        }
        // A game may leave out the methods that it does not need.
        boolean optional = method.owner.isCallback() && !method.isAbstract;
        return Code.primary(
                JavaScriptWriter.isGetter(method) ? name : name + (optional ? "?.(" : "(") + list(arguments) + ")");
    }

    /** The other arguments, and then {@code (args.x = 1, args.y = 2, args)}. */
    private String throughFields(MethodDeclaration method, List<Expression> arguments) {
        List<String> ordinary = new ArrayList<>();
        List<String> stores = new ArrayList<>();
        List<String> lateStores = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            LocalVariable parameter = method.parameters.get(i);
            Expression argument = arguments.get(i);
            String store = "args." + parameter.name + " = ";
            if (!parameter.type.isFloatingPoint()) {
                ordinary.add(text(argument));
            } else if (arguments.subList(i + 1, arguments.size()).stream()
                    .noneMatch(later -> later.type().isFloatingPoint()
                            && convention.overwrittenBy(later).contains(parameter.name))) {
                stores.add(store + text(argument));
            } else if (argument.form() instanceof Literal || argument.form() instanceof ReadLocal) {
                lateStores.add(store + text(argument));
            } else {
                String temporary = "$" + parameter.name + (temporaries.size() + 1);
                temporaries.add(temporary);
                stores.add(temporary + " = " + text(argument));
                lateStores.add(store + temporary);
            }
        }
        stores.addAll(lateStores);
        if (!stores.isEmpty()) {
            ordinary.add("(" + String.join(", ", stores) + ", args)");
        }
        return String.join(", ", ordinary);
    }

    @Override
    protected Code operator(String symbol, Expression expression) {
        if (expression.type().equals(ValueType.INT)) {
            return integerOperator(symbol, expression);
        }
        Code plain = super.operator(symbol.equals("==") || symbol.equals("!=") ? symbol + "=" : symbol, expression);
        return expression.type().equals(ValueType.FLOAT) && expression.isArithmetic() ? rounded(plain) : plain;
    }

    /** A product or a negation could be -0, which is no integer to the engine. */
    private Code integerOperator(String symbol, Expression expression) {
        Code plain = super.operator(symbol, expression);
        boolean byConstant = expression.operands().stream().anyMatch(JavaScriptExpressions::isPositiveConstant);
        if (expression.operands().size() == 1) {
            return symbol.equals("-") && !byConstant
                    ? Code.binary(number("0"), "-", code(expression.operand(0)))
                    : plain;
        }
        return switch (symbol) {
            case "*" ->
                byConstant && !overflows ? plain : Code.primary("Math.imul(" + list(expression.operands()) + ")");
            case "/" -> truncated(plain);
            case "+", "-" -> overflows ? truncated(plain) : plain;
            case ">>>" -> isPositiveConstant(expression.operand(1)) ? plain : truncated(plain);
            default -> plain;
        };
    }

    private static boolean isPositiveConstant(Expression expression) {
        return expression.form() instanceof ReadField read
                ? read.field().isConstant
                        && read.field().initializer != null
                        && isPositiveConstant(read.field().initializer)
                : expression.form() instanceof Literal literal
                        && literal.value() instanceof Integer number
                        && number > 0;
    }

    @Override
    protected String instanceOf(String value, ClassDeclaration type) {
        return value + " instanceof " + type.name;
    }

    @Override
    protected String newArray(ValueType element, String length) {
        return typedArray(element)
                .map(type -> "new " + type + "(" + length + ")")
                .orElse("new Array(" + length + ").fill(" + text(Expression.zero(element)) + ")");
    }

    @Override
    protected String items(ValueType type, String items) {
        return typedArray(type.element())
                .map(array -> array + ".of(" + items + ")")
                .orElse("[" + items + "]");
    }

    @Override
    protected Code conversion(Expression value, ValueType type) {
        if (value.type().is(Category.CHAR)) {
            return Code.primary(code(value).asObject() + ".charCodeAt(0)");
        }
        return switch (type.category()) {
            case CHAR -> Code.primary("String.fromCharCode(" + text(value) + ")");
            case INT -> truncated(code(value));
            case FLOAT -> rounded(code(value));
            default -> code(value);
        };
    }

    @Override
    protected Code asText(Expression value) {
        return value.type().is(Category.CHAR) ? code(value) : Code.primary("String(" + text(value) + ")");
    }

    @Override
    protected String template(LibraryFunction function, Expression call) {
        return switch (function) {
            case ABS -> "Math.abs($0)";
            case MIN -> "Math.min($0, $1)";
            case MAX -> "Math.max($0, $1)";
            case SQRT -> "Math.sqrt($0)";
            case FLOOR -> "Math.floor($0)";
            case CEIL -> "Math.ceil($0)";
            case RINT -> " #0 + ROUNDING - ROUNDING";
            case SIGNUM -> "Math.sign($0)";
            case IS_NAN -> "Number.isNaN($0)";
            case IS_FINITE -> "Number.isFinite($0)";
            case PARSE_DOUBLE -> "Number($0)";
            case IS_NUMBER -> " typeof #0 === \"number\"";
            case NUMBER_VALUE -> "#0";
            case ORDINAL -> call.operand(0).type().declared().name + ".values.indexOf($0)";
            case APPLY -> call.operands().size() == 2 ? "#0($1)" : "#0($1, $2)";
            case ARRAY_GET, LIST_GET, STRING_CHAR_AT -> "#0[$1]";
            case ARRAY_LENGTH, LIST_SIZE, STRING_LENGTH -> "#0.length";
            case ARRAY_CLONE, LIST_COPY -> "#0.slice()";
            case ARRAY_COPY_OF ->
                typedArray(call.type().element()).isPresent()
                        ? "resized($0, $1)"
                        : "resizedWith($0, $1, "
                                + text(Expression.zero(call.type().element())) + ")";
            case ARRAY_FILL -> "#0.fill($1)";
            case ARRAY_FILL_RANGE -> "#0.fill($3, $1, $2)";
            case ARRAY_COPY ->
                "copy" + typedArray(call.operand(0).type().element()).orElse("Array") + "($0, $1, $2, $3, $4)";
            case LIST_IS_EMPTY, STRING_IS_EMPTY -> " #0.length === 0";
            case LIST_INDEX_OF, STRING_INDEX_OF -> "#0.indexOf($1)";
            case LIST_CONTAINS -> "#0.includes($1)";
            case LIST_ADD, BUILDER_APPEND -> "#0.push($1)";
            case LIST_ADD_ALL -> "#0.push(...#1)";
            case LIST_SET -> "#0[$1] = $2";
            case LIST_REMOVE -> "remove($0, $1)";
            case LIST_REMOVE_AT -> "removeAt($0, $1)";
            case LIST_CLEAR -> "#0.length = 0";
            case MAP_NEW -> "new Map()";
            case MAP_COPY -> "new Map($0)";
            case MAP_GET -> "(#0.get($1) ?? null)";
            case MAP_KEYS -> "[...#0.keys()]";
            case MAP_PUT -> "#0.set($1, $2)";
            case STRING_SUBSTRING -> "#0.substring($1, $2)";
            case STRING_JOIN -> "#1.join($0)";
            case BUILDER_NEW -> "[]";
            case BUILDER_TEXT -> "#0.join(\"\")";
        };
    }

    private static Code rounded(Code value) {
        return Code.primary("f(" + value.text() + ")");
    }

    private static Code truncated(Code value) {
        return Code.binary(value, "|", number("0"));
    }
}
