package dev.steertune.codegen.internal.javascript;

import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.writer.SourceText;
import dev.steertune.codegen.internal.writer.StatementWriter;
import java.util.Optional;

/** JavaScript's spelling of statements. */
final class JavaScriptStatements extends StatementWriter {
    private static final String RESULT = ").value";

    private final boolean inFrame;
    private final boolean returnsThroughField;

    JavaScriptStatements(
            SourceText out, JavaScriptExpressions expressions, CallingConvention convention, MethodDeclaration method) {
        super(out, expressions);
        inFrame = convention.isInFrame(method);
        returnsThroughField = convention.usesFields(method) && method.type.isFloatingPoint();
    }

    static void block(SourceText out, String header, Runnable content) {
        out.line((header.startsWith("else") ? out.removeLast() + " " : "") + header + " {");
        out.indented(content);
        out.removeBlank();
        out.line("}");
    }

    @Override
    protected void block(String header, Runnable content) {
        block(out, header, content);
    }

    @Override
    protected String declaration(LocalVariable variable) {
        return (variable.reassigned ? "let " : "const ") + expressions.name(variable);
    }

    /** An iterator may be allocated, so a frame loops by index. */
    @Override
    protected void forEach(ForEach loop) {
        String items = expressions.whole(loop.items());
        if (!inFrame || !loop.items().isSimple()) {
            block("for (" + declaration(loop.variable()) + " of " + items + ")", () -> write(loop.body()));
            return;
        }
        String index = "$" + loop.variable().name + "Index";
        block("for (let " + index + " = 0; " + index + " < " + items + ".length; " + index + "++)", () -> {
            statement(declaration(loop.variable()) + " = " + items + "[" + index + "]");
            write(loop.body());
        });
    }

    @Override
    protected void failure(Throw failure) {
        statement("throw new Error(" + expressions.whole(failure.message()) + ")");
    }

    @Override
    protected void returned(Optional<Expression> value) {
        if (returnsThroughField) {
            statement("returned.value = " + expressions.whole(value.orElseThrow()));
            statement("return returned");
        } else {
            super.returned(value);
        }
    }

    @Override
    protected String evaluation(Expression call) {
        String text = expressions.whole(call);
        return text.endsWith(RESULT) ? text.substring(0, text.length() - RESULT.length() + 1) : text;
    }
}
