package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.ClassOrder;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a folder of Java as far as its types, and reads every class that is not {@code @JavaOnly}. */
public final class ProgramReader {
    private final SymbolTable symbols = new SymbolTable();
    private final List<ClassReader> readers = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    private ProgramReader() {}

    /** The classes, each after those that it needs in order to load. */
    public static List<ClassDeclaration> read(List<Path> folders) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            List<String> options = List.of("-proc:none", "--add-modules=jdk.incubator.vector", "-cp", jspecify());
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources(folders)));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            ProgramReader reader = new ProgramReader();
            diagnostics.getDiagnostics().stream()
                    .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                    .forEach(error -> reader.problems.add(error.toString()));
            reader.failOnProblems();
            for (CompilationUnitTree unit : units) {
                reader.find(unit.getTypeDecls(), new SourceFile(unit, Trees.instance(task)));
            }
            return reader.readClasses();
        }
    }

    private void find(List<? extends Tree> trees, SourceFile file) {
        for (Tree tree : trees) {
            if (tree instanceof ClassTree type
                    && type.getKind() != Tree.Kind.ANNOTATION_TYPE
                    && !SymbolTable.has(file.elementOf(type), "JavaOnly")) {
                attempt(() -> readers.add(new ClassReader(type, file, symbols)));
                find(type.getMembers(), file);
            }
        }
    }

    /** Each phase needs the one before it to be complete for every class. */
    private List<ClassDeclaration> readClasses() {
        phase(ClassReader::readParent);
        phase(ClassReader::readFields);
        phase(ClassReader::readSignatures);
        phase(ClassReader::linkOverrides);
        phase(ClassReader::readDefaults);
        readers.forEach(reader -> reader.bodies().forEach(this::attempt));
        failOnProblems();
        CallGraph graph = new CallGraph(symbols.classes.values());
        symbols.laterChecks.forEach(check -> attempt(() -> check.accept(graph)));
        failOnProblems();
        return ClassOrder.of(List.copyOf(symbols.classes.values()));
    }

    private void phase(Consumer<ClassReader> work) {
        readers.forEach(reader -> attempt(() -> work.accept(reader)));
        failOnProblems();
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (UnsupportedJavaException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }

    private void failOnProblems() {
        if (!problems.isEmpty()) {
            throw new UnsupportedJavaException(String.join("\n", problems));
        }
    }

    private static List<Path> sources(List<Path> folders) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> paths = Files.walk(folder)) {
                // By text, so that the order is the same on every system.
                paths.filter(path -> path.toString().endsWith(".java"))
                        .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    /** The runtime's only dependency, which it needs just to compile. */
    private static String jspecify() throws IOException {
        try {
            return Path.of(Nullable.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
