package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.Tree;
import dev.steertune.codegen.internal.model.CallGraph;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The model's declarations by javac's symbols, and its types by javac's. */
final class SymbolTable {
    private static final Map<String, Category> LIBRARY_TYPES = Map.ofEntries(
            Map.entry("java.lang.String", Category.STRING),
            Map.entry("java.lang.StringBuilder", Category.STRING_BUILDER),
            Map.entry("java.lang.Object", Category.OBJECT),
            Map.entry("java.lang.Number", Category.OBJECT),
            Map.entry("java.util.List", Category.LIST),
            Map.entry("java.util.ArrayList", Category.LIST),
            // Only the keys of a map are a set.
            Map.entry("java.util.Set", Category.LIST),
            Map.entry("java.util.Map", Category.MAP),
            Map.entry("java.util.LinkedHashMap", Category.MAP),
            Map.entry("java.util.function.Function", Category.FUNCTION),
            Map.entry("java.util.function.BiFunction", Category.FUNCTION));

    final Map<Element, ClassDeclaration> classes = new LinkedHashMap<>();

    /** Also by their accessors. */
    final Map<Element, FieldDeclaration> fields = new HashMap<>();

    /** Also by their shorter overloads. */
    final Map<Element, MethodDeclaration> methods = new HashMap<>();

    /** Checks that need every method's body. */
    final List<Consumer<CallGraph>> laterChecks = new ArrayList<>();

    static boolean has(AnnotatedConstruct element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().contentEquals(annotation));
    }

    static Element ownerOf(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement());
    }

    ValueType typeOf(Tree tree, SourceFile file) {
        return type(file.typeOf(tree), tree, file);
    }

    ValueType type(TypeMirror type, Tree place, SourceFile file) {
        return switch (type.getKind()) {
            case VOID, BOOLEAN, CHAR, INT, FLOAT, DOUBLE ->
                ValueType.of(Category.valueOf(type.getKind().name()));
            case NULL -> ValueType.of(Category.OBJECT);
            case ARRAY -> ValueType.of(Category.ARRAY, type(((ArrayType) type).getComponentType(), place, file));
            case DECLARED -> declared((DeclaredType) type, place, file);
            default -> throw unsupported(type, place, file);
        };
    }

    private ValueType declared(DeclaredType type, Tree place, SourceFile file) {
        ClassDeclaration own = classes.get(type.asElement());
        if (own != null) {
            return own.type();
        }
        Category category = LIBRARY_TYPES.get(type.asElement().toString());
        if (category == null) {
            throw unsupported(type, place, file);
        }
        List<ValueType> arguments = type.getTypeArguments().stream()
                .map(argument -> type(argument, place, file))
                .toList();
        if (category != Category.MAP) {
            return new ValueType(category, null, arguments);
        }
        if (!arguments.get(0).is(Category.STRING)) {
            throw file.unsupported(place, "only a map with strings as keys can be translated; use an array");
        }
        return ValueType.of(category, arguments.get(1));
    }

    private static UnsupportedJavaException unsupported(TypeMirror type, Tree place, SourceFile file) {
        return file.unsupported(
                place,
                "the type " + type
                        + " cannot be translated; use one of the runtime's subset of Java, or mark this @JavaOnly");
    }
}
