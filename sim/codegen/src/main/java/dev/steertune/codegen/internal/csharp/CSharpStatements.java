package dev.steertune.codegen.internal.csharp;

import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.Statement.ForEach;
import dev.steertune.codegen.internal.model.Statement.Throw;
import dev.steertune.codegen.internal.writer.SourceText;
import dev.steertune.codegen.internal.writer.StatementWriter;

/** C#'s spelling of statements. */
final class CSharpStatements extends StatementWriter {
    CSharpStatements(SourceText out, CSharpExpressions expressions) {
        super(out, expressions);
    }

    static void block(SourceText out, String header, Runnable content) {
        if (!header.isEmpty()) {
            out.line(header);
        }
        out.line("{");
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
        return CSharpNames.of(variable.type) + " " + expressions.name(variable);
    }

    @Override
    protected void forEach(ForEach loop) {
        block(
                "foreach (" + declaration(loop.variable()) + " in " + expressions.whole(loop.items()) + ")",
                () -> write(loop.body()));
    }

    @Override
    protected void failure(Throw failure) {
        statement("throw new " + (failure.badArgument() ? "ArgumentException(" : "InvalidOperationException(")
                + expressions.whole(failure.message()) + ")");
    }
}
