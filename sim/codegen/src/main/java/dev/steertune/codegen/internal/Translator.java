package dev.steertune.codegen.internal;

import dev.steertune.codegen.internal.csharp.CSharpWriter;
import dev.steertune.codegen.internal.gdscript.GdScriptWriter;
import dev.steertune.codegen.internal.javascript.JavaScriptWriter;
import dev.steertune.codegen.internal.javascript.TypeScriptWriter;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.reader.ProgramReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the runtime in every other language. Usage: {@code Translator OUTPUT_FOLDER SOURCE_FOLDER...} */
public final class Translator {
    private Translator() {}

    public static void main(String[] arguments) throws IOException {
        translate(Stream.of(arguments).skip(1).map(Path::of).toList(), Path.of(arguments[0]));
    }

    static void translate(List<Path> sources, Path output) throws IOException {
        List<ClassDeclaration> classes = ProgramReader.read(sources);
        write(output.resolve("js/runtime.mjs"), support("support.mjs") + JavaScriptWriter.write(classes));
        write(output.resolve("js/runtime.d.mts"), TypeScriptWriter.write(classes));
        write(output.resolve("godot/runtime.gd"), support("support.gd") + GdScriptWriter.write(classes));
        write(output.resolve("csharp/Runtime.cs"), CSharpWriter.write(classes) + "\n" + support("Support.cs"));
    }

    /** The few functions that translated code calls, which a language lacks. */
    private static String support(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Translator.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
