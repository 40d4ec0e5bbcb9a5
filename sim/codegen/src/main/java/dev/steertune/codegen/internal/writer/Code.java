package dev.steertune.codegen.internal.writer;

/** An expression as text, and how tightly its outermost operator binds. */
public record Code(String text, Precedence precedence) {
    /** From the loosest to the tightest. */
    public enum Precedence {
        CONDITIONAL,
        OR,
        AND,
        BITWISE,
        COMPARISON,
        ADDITIVE,
        MULTIPLICATIVE,
        UNARY,
        PRIMARY
    }

    public static Code primary(String text) {
        return new Code(text, Precedence.PRIMARY);
    }

    /** The text, in parentheses unless it binds at least this tightly. */
    public String at(Precedence needed) {
        return precedence.compareTo(needed) >= 0 ? text : "(" + text + ")";
    }

    /** The text, ready for a member or an index to follow it. */
    public String asObject() {
        return at(Precedence.PRIMARY);
    }

    /** The languages rank bitwise operators and comparisons differently, so those always get parentheses among each other. */
    public static Code binary(Code left, String symbol, Code right) {
        return switch (symbol) {
            case "*", "/", "%" ->
                join(left.at(Precedence.MULTIPLICATIVE), symbol, right.at(Precedence.UNARY), Precedence.MULTIPLICATIVE);
            case "+", "-" ->
                join(left.at(Precedence.ADDITIVE), symbol, right.at(Precedence.MULTIPLICATIVE), Precedence.ADDITIVE);
            case "&", "|", "^", "<<", ">>", ">>>" ->
                join(left.at(Precedence.UNARY), symbol, right.at(Precedence.UNARY), Precedence.BITWISE);
            case "&&", "and" -> join(left.at(Precedence.AND), symbol, right.at(Precedence.AND), Precedence.AND);
            case "||", "or" -> join(left.besideOr(), symbol, right.besideOr(), Precedence.OR);
            default -> join(left.at(Precedence.ADDITIVE), symbol, right.at(Precedence.ADDITIVE), Precedence.COMPARISON);
        };
    }

    public static Code prefix(String symbol, Code operand) {
        return new Code(symbol + operand.asObject(), Precedence.UNARY);
    }

    private String besideOr() {
        return precedence == Precedence.OR ? text : at(Precedence.BITWISE);
    }

    private static Code join(String left, String symbol, String right, Precedence precedence) {
        return new Code(left + " " + symbol + " " + right, precedence);
    }
}
