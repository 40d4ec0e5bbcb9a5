package dev.steertune.codegen.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A statement. A switch has become a chain of ifs. */
public sealed interface Statement {
    /** Those that it holds itself, and not through another statement. */
    default Stream<Expression> expressions() {
        return Stream.empty();
    }

    default Stream<Statement> children() {
        return Stream.empty();
    }

    /** This and all that it contains. */
    default Stream<Statement> all() {
        return Stream.concat(Stream.of(this), children().flatMap(Statement::all));
    }

    /** One line of a comment, or a blank line if it has no text. */
    record Comment(String text) implements Statement {}

    record Declare(LocalVariable variable, Expression value) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(value);
        }
    }

    /** The value of {@code x += y} is {@code x + y}. */
    record Assign(Expression target, Expression value) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(target, value);
        }
    }

    record Evaluate(Expression call) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(call);
        }
    }

    record If(Expression condition, List<Statement> then, List<Statement> otherwise) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(condition);
        }

        @Override
        public Stream<Statement> children() {
            return Stream.concat(then.stream(), otherwise.stream());
        }
    }

    /** A for loop, or a while loop if it has neither a start nor a step. */
    record Loop(List<Statement> start, Expression condition, List<Statement> step, List<Statement> body)
            implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(condition);
        }

        @Override
        public Stream<Statement> children() {
            return Stream.of(start, step, body).flatMap(List::stream);
        }
    }

    record ForEach(LocalVariable variable, Expression items, List<Statement> body) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(items);
        }

        @Override
        public Stream<Statement> children() {
            return body.stream();
        }
    }

    record Return(Optional<Expression> value) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return value.stream();
        }
    }

    /** Throws for a bad argument, or else for a call at the wrong time. */
    record Throw(boolean badArgument, Expression message) implements Statement {
        @Override
        public Stream<Expression> expressions() {
            return Stream.of(message);
        }
    }

    enum Jump implements Statement {
        BREAK,
        CONTINUE
    }
}
