package dev.steertune.codegen.internal.csharp;

import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Call;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LibraryFunction;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MemberDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import dev.steertune.codegen.internal.writer.Code;
import dev.steertune.codegen.internal.writer.ExpressionWriter;
import dev.steertune.codegen.internal.writer.SourceSpelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** C#'s spelling of expressions. */
final class CSharpExpressions extends ExpressionWriter {
    private final CSharpNames names;
    private final ClassDeclaration owner;
    private final Set<String> localNames;

    CSharpExpressions(CSharpNames names, ClassDeclaration owner, Set<String> localNames) {
        this.names = names;
        this.owner = owner;
        this.localNames = localNames;
    }

    @Override
    public String name(LocalVariable variable) {
        return CSharpNames.of(variable);
    }

    /** The right side would not be rounded before it is used. */
    @Override
    public boolean isPlainUpdate(Expression target, Expression value) {
        return !needsRounding(value.operand(1));
    }

    /** C# may work out floats as doubles, as Unity's Mono does, except where a cast rounds them. */
    @Override
    protected Code operand(Expression expression) {
        return needsRounding(expression) ? cast("float", code(expression)) : code(expression);
    }

    private static boolean needsRounding(Expression expression) {
        return expression.type().equals(ValueType.FLOAT)
                && (expression.isArithmetic()
                        || ((expression.form() == Construct.CONDITIONAL
                                        || expression.form() instanceof Expression.Operator)
                                && expression.operands().stream().anyMatch(CSharpExpressions::needsRounding)));
    }

    @Override
    protected Code literal(@Nullable Object value) {
        if (value instanceof String || value instanceof Character) {
            return Code.primary(SourceSpelling.quoted(value, value instanceof String ? '"' : '\''));
        }
        if (!(value instanceof Number number) || value instanceof Integer) {
            return number(String.valueOf(value));
        }
        String type = value instanceof Float ? "float" : "double";
        if (!Double.isFinite(number.doubleValue())) {
            return Code.primary(type
                    + (Double.isNaN(number.doubleValue())
                            ? ".NaN"
                            : number.doubleValue() > 0 ? ".PositiveInfinity" : ".NegativeInfinity"));
        }
        String digits = SourceSpelling.digits(number);
        return number(digits + (value instanceof Float ? "f" : digits.matches("-?\\d+") ? ".0" : ""));
    }

    @Override
    protected String field(FieldDeclaration field, List<Expression> object) {
        return qualifier(field, object, localNames.contains(field.name)) + CSharpNames.of(field);
    }

    @Override
    protected Code call(Call call, List<Expression> operands) {
        MethodDeclaration method = call.method();
        String name = (call.onSuper() ? "base." : qualifier(method, operands, false)) + names.of(method);
        return Code.primary(
                method.root.isProperty
                        ? name
                        : name + "(" + list(operands.subList(method.isStatic ? 0 : 1, operands.size())) + ")");
    }

    private String qualifier(MemberDeclaration member, List<Expression> operands, boolean hidden) {
        if (member.isStatic) {
            return member.owner == owner && !hidden ? "" : member.owner.name + ".";
        }
        return operands.get(0).form() == Construct.THIS && !hidden
                ? ""
                : code(operands.get(0)).asObject() + ".";
    }

    @Override
    protected Code operator(String symbol, Expression expression) {
        if (symbol.equals(">>>")) {
            return cast(
                    "int", Code.binary(cast("uint", code(expression.operand(0))), ">>", code(expression.operand(1))));
        }
        return super.operator(symbol, expression);
    }

    /** C# 7 does not look for the branches' common supertype. */
    @Override
    protected Code conditional(Expression expression) {
        Expression then = expression.operand(1);
        boolean typed = expression.operands().stream()
                .skip(1)
                .anyMatch(branch -> branch.type().equals(expression.type()));
        return super.conditional(
                typed
                        ? expression
                        : Expression.of(
                                Construct.CONDITIONAL,
                                expression.type(),
                                expression.operand(0),
                                Expression.of(Construct.CONVERSION, expression.type(), then),
                                expression.operand(2)));
    }

    @Override
    protected String instanceOf(String value, ClassDeclaration type) {
        return value + " is " + type.name;
    }

    @Override
    protected String newArray(ValueType element, String length) {
        String type = CSharpNames.of(element) + "[]";
        int at = type.indexOf("[]", type.lastIndexOf('>')) + 1;
        return "new " + type.substring(0, at) + length + type.substring(at);
    }

    @Override
    protected String items(ValueType type, String items) {
        return "new " + CSharpNames.of(type)
                + (items.isEmpty() && type.is(Category.LIST) ? "()" : " { " + items + " }");
    }

    @Override
    protected Code conversion(Expression value, ValueType type) {
        return cast(CSharpNames.of(type), operand(value));
    }

    @Override
    protected Code asText(Expression value) {
        return Code.primary("Support.Text(" + text(value) + ")");
    }

    @Override
    protected String template(LibraryFunction function, Expression call) {
        return switch (function) {
            case ABS -> "Math.Abs($0)";
            case MIN -> "Math.Min($0, $1)";
            case MAX -> "Math.Max($0, $1)";
            case SQRT -> "Math.Sqrt($0)";
            case FLOOR -> "Math.Floor($0)";
            case CEIL -> "Math.Ceiling($0)";
            case RINT -> "Math.Round($0)";
            case SIGNUM -> "Support.Signum($0)";
            case IS_NAN -> "double.IsNaN($0)";
            case IS_FINITE -> " Math.Abs($0) < double.PositiveInfinity";
            case PARSE_DOUBLE -> "Support.ParseDouble($0)";
            case IS_NUMBER -> " #0 is double";
            case NUMBER_VALUE -> "((double)#0)";
            case ORDINAL -> "((int)#0)";
            case APPLY -> call.operands().size() == 2 ? "#0($1)" : "#0($1, $2)";
            case ARRAY_GET, LIST_GET, STRING_CHAR_AT -> "#0[$1]";
            case ARRAY_LENGTH, STRING_LENGTH -> "#0.Length";
            case ARRAY_CLONE -> "((" + CSharpNames.of(call.type()) + ")#0.Clone())";
            case ARRAY_COPY_OF -> "Support.Resized($0, $1)";
            case ARRAY_FILL -> "Support.Fill($0, $1)";
            case ARRAY_FILL_RANGE -> "Support.Fill($0, $1, $2, $3)";
            case ARRAY_COPY -> "Array.Copy($0, $1, $2, $3, $4)";
            case LIST_COPY, MAP_COPY -> "new " + CSharpNames.of(call.type()) + "($0)";
            case LIST_SIZE -> "#0.Count";
            case LIST_IS_EMPTY -> " #0.Count == 0";
            case LIST_INDEX_OF -> "#0.IndexOf($1)";
            case LIST_CONTAINS -> "#0.Contains($1)";
            case LIST_ADD -> "#0.Add($1)";
            case LIST_ADD_ALL -> "#0.AddRange($1)";
            case LIST_SET, MAP_PUT -> "#0[$1] = $2";
            case LIST_REMOVE -> "#0.Remove($1)";
            case LIST_REMOVE_AT -> "#0.RemoveAt($1)";
            case LIST_CLEAR -> "#0.Clear()";
            case MAP_NEW, BUILDER_NEW -> "new " + CSharpNames.of(call.type()) + "()";
            case MAP_GET -> "Support.Get($0, $1)";
            case MAP_KEYS -> "#0.Keys";
            case STRING_IS_EMPTY -> " #0.Length == 0";
            case STRING_INDEX_OF ->
                call.operand(1).type().is(Category.CHAR)
                        ? "#0.IndexOf($1)"
                        : "#0.IndexOf($1, StringComparison.Ordinal)";
            case STRING_SUBSTRING -> "Support.Substring($0, $1, $2)";
            case STRING_JOIN -> "string.Join($0, $1)";
            case BUILDER_APPEND -> "#0.Append($1)";
            case BUILDER_TEXT -> "#0.ToString()";
        };
    }

    private static Code cast(String type, Code value) {
        return Code.prefix("(" + type + ")", value);
    }
}
