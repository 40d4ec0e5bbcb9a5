package dev.steertune.codegen.internal.gdscript;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.Expression.Operator;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MemberDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.Code;
import dev.steertune.codegen.internal.writer.Code.Precedence;
import dev.steertune.codegen.internal.writer.ExpressionWriter;
import dev.steertune.codegen.internal.writer.Inliner;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** GDScript's spelling of expressions. A character is a string, and an integer has 64 bits. */
final class GdScriptExpressions extends ExpressionWriter {
    /** A call of a method with one of these names would reach Godot's global function. */
    static final Set<String> GLOBAL_FUNCTIONS = Set.of(
            ("abs acos asin atan atan2 ceil char clamp convert cos ease exp floor hash len lerp load log max min ord"
                            + " pingpong posmod pow print range remap round seed sign sin smoothstep snapped sqrt str tan wrap move_toward is_same rotate_toward angle_difference")
                    .split(" ", -1));

    /** The variables that have another name than in Java. */
    final Map<LocalVariable, String> renamed = new HashMap<>();

    final Inliner inliner;
    private final ClassDeclaration owner;
    private final Set<String> localNames;
    private final boolean overflows;

    GdScriptExpressions(Inliner inliner, ClassDeclaration owner, Set<String> localNames, boolean overflows) {
        this.inliner = inliner;
        this.owner = owner;
        this.localNames = localNames;
        this.overflows = overflows;
    }

    @Override
    public String whole(Expression expression) {
        return text(inliner.inline(expression));
    }

    @Override
    public String name(LocalVariable variable) {
        return renamed.getOrDefault(variable, GdScriptNames.ofVariable(variable.name, owner));
    }

    @Override
    public boolean isPlainUpdate(Expression target, Expression value) {
        return value.type().isFloatingPoint()
                ? !value.form().equals(new Operator("%"))
                : !overflows || !canOverflow(((Operator) value.form()).symbol());
    }

    /** A value of a type that cannot be null, for where Java has none. */
    String empty(ValueType type) {
        return switch (type.category()) {
            case ARRAY, LIST -> items(type, "");
            case STRING -> "\"\"";
            case ENUM -> field(type.declared().fields.get(0), List.of());
            case MAP, FUNCTION, STRING_BUILDER -> GdScriptNames.of(type) + "()";
            default -> text(Expression.zero(type));
        };
    }

    @Override
    protected Code literal(@Nullable Object value) {
        if (value instanceof String || value instanceof Character) {
            return Code.primary(SourceSpelling.quoted(value, '"'));
        }
        if (!(value instanceof Number number) || value instanceof Integer) {
            return number(String.valueOf(value));
        }
        if (!Double.isFinite(number.doubleValue())) {
            return number(Double.isNaN(number.doubleValue()) ? "NAN" : number.doubleValue() > 0 ? "INF" : "-INF");
        }
        String digits = SourceSpelling.digits(number);
        return number(digits.matches("-?\\d+") ? digits + ".0" : digits);
    }

    @Override
    protected String field(FieldDeclaration field, List<Expression> object) {
        return qualifier(field, object, false) + GdScriptNames.of(field);
    }

    @Override
    protected Code call(Call call, List<Expression> operands) {
        MethodDeclaration method = call.method();
        String name = GdScriptNames.of(method);
        String object = call.onSuper()
                ? "super."
                : qualifier(method, operands, GLOBAL_FUNCTIONS.contains(name) || localNames.contains(method.name));
        return Code.primary(
                object + name + "(" + list(operands.subList(method.isStatic ? 0 : 1, operands.size())) + ")");
    }

    private String qualifier(MemberDeclaration member, List<Expression> operands, boolean hidden) {
        if (member.isStatic) {
            return member.owner == owner && !hidden ? "" : GdScriptNames.of(member.owner) + ".";
        }
        return operands.get(0).form() == Construct.THIS && !hidden
                ? ""
                : code(operands.get(0)).asObject() + ".";
    }

    @Override
    protected Code operator(String symbol, Expression expression) {
        ValueType operands = expression.operand(0).type();
        boolean identity = (symbol.equals("==") || symbol.equals("!="))
                && (operands.is(Category.ARRAY) || operands.is(Category.LIST))
                && !expression.operand(1).type().is(Category.OBJECT);
        if (symbol.equals("!")) {
            return new Code("not " + code(expression.operand(0)).asObject(), Precedence.BITWISE);
        } else if (identity) {
            return Code.primary("(is_same(" + list(expression.operands()) + ") " + symbol + " true)");
        } else if (symbol.equals("%") && operands.isFloatingPoint()) {
            return Code.primary("fmod(" + list(expression.operands()) + ")");
        }
        boolean wraps = overflows
                && expression.type().equals(ValueType.INT)
                && expression.operands().size() == 2
                && canOverflow(symbol);
        // GDScript refuses to shift a negative number.
        Code plain = wraps && (symbol.equals("<<") || symbol.equals(">>>"))
                ? Code.binary(
                        Code.binary(code(expression.operand(0)), "&", number("0xFFFFFFFF")),
                        symbol.substring(0, 2),
                        code(expression.operand(1)))
                : super.operator(symbol.replace("&&", "and").replace("||", "or"), expression);
        return wraps ? int32(plain) : plain;
    }

    /** Keeps the low 32 bits, with their sign, as Java's integers do. */
    private static Code int32(Code value) {
        return Code.primary("((((" + value.text() + ") + 0x80000000) & 0xFFFFFFFF) - 0x80000000)");
    }

    private static boolean canOverflow(String symbol) {
        return Set.of("+", "-", "*", "<<", ">>>").contains(symbol);
    }

    @Override
    protected Code conditional(Expression expression) {
        return new Code(
                code(expression.operand(1)).at(Precedence.OR) + " if "
                        + code(expression.operand(0)).at(Precedence.OR) + " else " + text(expression.operand(2)),
                Precedence.CONDITIONAL);
    }

    @Override
    protected String self() {
        return "self";
    }

    @Override
    protected String newObject(ClassDeclaration type, String arguments) {
        return GdScriptNames.of(type) + ".new(" + arguments + ")";
    }

    @Override
    protected String lambda(String parameters, String body) {
        return "func(" + parameters + "): return " + body;
    }

    @Override
    protected String instanceOf(String value, ClassDeclaration type) {
        return value + " is " + GdScriptNames.of(type);
    }

    @Override
    protected String newArray(ValueType element, String length) {
        return "SteerSupport.resized(" + items(ValueType.of(Category.ARRAY, element), "") + ", " + length + ")";
    }

    @Override
    protected String items(ValueType type, String items) {
        return GdScriptNames.isPacked(type)
                ? GdScriptNames.of(type) + (items.isEmpty() ? "()" : "([" + items + "])")
                : "([" + items + "] as " + GdScriptNames.of(type) + ")";
    }

    @Override
    protected Code conversion(Expression value, ValueType type) {
        if (value.type().is(Category.CHAR)) {
            return Code.primary(code(value).asObject() + ".unicode_at(0)");
        }
        if (type.is(Category.CLASS)) {
            return Code.primary("(" + code(value).asObject() + " as " + GdScriptNames.of(type) + ")");
        }
        if (value.form() == Construct.CONDITIONAL && value.type().equals(ValueType.INT) && type.isFloatingPoint()) {
            return code(Expression.of(
                    Construct.CONDITIONAL,
                    type,
                    value.operand(0),
                    value.operand(1).as(type),
                    value.operand(2).as(type)));
        }
        String function = type.is(Category.CHAR) ? "String.chr" : GdScriptNames.of(type);
        return value.type().isFloatingPoint() && type.isFloatingPoint()
                ? code(value)
                : Code.primary(function + "(" + text(value) + ")");
    }

    @Override
    protected Code asText(Expression value) {
        return value.type().is(Category.CHAR) ? code(value) : Code.primary("SteerSupport.text(" + text(value) + ")");
    }

    @Override
    protected String template(LibraryFunction function, Expression call) {
        String kind = call.type().equals(ValueType.INT) ? "i" : "f";
        return switch (function) {
            case ABS -> "abs" + kind + "($0)";
            case MIN -> "min" + kind + "($0, $1)";
            case MAX -> "max" + kind + "($0, $1)";
            case SQRT -> "sqrt($0)";
            case FLOOR -> "floorf($0)";
            case CEIL -> "ceilf($0)";
            case RINT -> " #0 + SteerSupport.ROUNDING - SteerSupport.ROUNDING";
            case SIGNUM -> "signf($0)";
            case IS_NAN -> "is_nan($0)";
            case IS_FINITE -> "is_finite($0)";
            case PARSE_DOUBLE -> "#0.to_float()";
            case IS_NUMBER -> " #0 is float";
            case NUMBER_VALUE -> "float($0)";
            case ORDINAL -> "int($0)";
            case APPLY -> call.operands().size() == 2 ? "#0.call($1)" : "#0.call($1, $2)";
            case ARRAY_GET, LIST_GET, STRING_CHAR_AT -> "#0[$1]";
            case ARRAY_LENGTH, LIST_SIZE -> "#0.size()";
            case ARRAY_CLONE, LIST_COPY, MAP_COPY -> "#0.duplicate()";
            case ARRAY_COPY_OF -> "SteerSupport.resized($0, $1)";
            case ARRAY_FILL -> "#0.fill($1)";
            case ARRAY_FILL_RANGE -> "SteerSupport.fill($0, $1, $2, $3)";
            case ARRAY_COPY -> "SteerSupport.copy($0, $1, $2, $3, $4)";
            case LIST_IS_EMPTY, STRING_IS_EMPTY -> "#0.is_empty()";
            case LIST_INDEX_OF, STRING_INDEX_OF -> "#0.find($1)";
            case LIST_CONTAINS -> "#0.has($1)";
            case LIST_ADD, BUILDER_APPEND -> "#0.append($1)";
            case LIST_ADD_ALL -> "#0.append_array($1)";
            case LIST_SET, MAP_PUT -> "#0[$1] = $2";
            case LIST_REMOVE -> "#0.erase($1)";
            case LIST_REMOVE_AT -> "#0.remove_at($1)";
            case LIST_CLEAR -> "#0.clear()";
            case MAP_NEW -> "{}";
            case MAP_GET -> "#0.get($1)";
            case MAP_KEYS -> "SteerSupport.keys($0)";
            case STRING_LENGTH -> "#0.length()";
            case STRING_SUBSTRING -> "SteerSupport.substring($0, $1, $2)";
            case STRING_JOIN -> "#0.join($1)";
            case BUILDER_NEW -> "PackedStringArray()";
            case BUILDER_TEXT -> "\"\".join($0)";
        };
    }
}
