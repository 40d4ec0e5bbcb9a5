package dev.steertune.codegen.internal.reader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.steertune.codegen.internal.model.ClassDeclaration;
import dev.steertune.codegen.internal.model.Expression;
import dev.steertune.codegen.internal.model.Expression.Construct;
import dev.steertune.codegen.internal.model.FieldDeclaration;
import dev.steertune.codegen.internal.model.LocalVariable;
import dev.steertune.codegen.internal.model.MemberDeclaration;
import dev.steertune.codegen.internal.model.MethodDeclaration;
import dev.steertune.codegen.internal.model.Statement.Assign;
import dev.steertune.codegen.internal.model.ValueType;
import dev.steertune.codegen.internal.model.ValueType.Category;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads one class's declaration and members, in phases. */
final class ClassReader {
    /** The field that an enum with members gets in the place of {@code ordinal()}. */
    static final String ORDINAL = "ordinal";

    private final ClassTree tree;
    private final SourceFile file;
    private final SymbolTable symbols;
    private final TypeElement element;
    private final ClassDeclaration type;
    private final Map<VariableTree, FieldDeclaration> fields = new LinkedHashMap<>();
    private final Map<MethodTree, MethodDeclaration> methods = new LinkedHashMap<>();
    private final Map<MethodTree, MethodDeclaration> overloads = new LinkedHashMap<>();

    ClassReader(ClassTree tree, SourceFile file, SymbolTable symbols) {
        this.tree = tree;
        this.file = file;
        this.symbols = symbols;
        element = (TypeElement) file.elementOf(tree);
        type = new ClassDeclaration(tree.getSimpleName().toString());
        if (symbols.classes.values().stream().anyMatch(other -> other.name.equals(type.name))) {
            throw file.unsupported(tree, "the runtime has another class named " + type.name + "; rename one");
        }
        if (!tree.getTypeParameters().isEmpty()
                || (element.getNestingKind().isNested()
                        && !element.getModifiers().contains(Modifier.STATIC))) {
            throw file.unsupported(tree, "a generic or inner class cannot be translated; make it plain and static");
        }
        type.doc = file.docOf(tree);
        type.isAbstract = element.getModifiers().contains(Modifier.ABSTRACT);
        type.isPlainEnum = isEnum()
                && members(MethodTree.class)
                        .allMatch(method -> method.getReturnType() == null
                                && method.getParameters().isEmpty());
        type.exported = Stream.concat(Stream.of(element), element.getEnclosedElements().stream())
                .anyMatch(part -> SymbolTable.has(part, "Exported"));
        symbols.classes.put(element, type);
    }

    void readParent() {
        List<Tree> parents = Stream.concat(
                        Stream.ofNullable(tree.getExtendsClause()), tree.getImplementsClause().stream())
                .toList();
        if (parents.size() > 1) {
            throw file.unsupported(tree, "a class can have only one supertype in the other languages; remove one");
        }
        for (Tree parent : parents) {
            ValueType parentType = symbols.typeOf(parent, file);
            if (!parentType.is(Category.CLASS)) {
                throw file.unsupported(parent);
            }
            type.parent = parentType.declared();
            type.parent.children.add(type);
        }
        members(BlockTree.class).forEach(initializer -> {
            throw file.unsupported(initializer);
        });
    }

    void readFields() {
        if (isEnum() && !type.isPlainEnum) {
            type.fields.add(new FieldDeclaration(type, ORDINAL, ValueType.INT));
        }
        members(VariableTree.class).forEach(variable -> {
            VariableElement symbol = (VariableElement) file.elementOf(variable);
            FieldDeclaration field = describe(
                    new FieldDeclaration(
                            type, variable.getName().toString(), symbols.type(symbol.asType(), variable, file)),
                    variable);
            field.isFinal = symbol.getModifiers().contains(Modifier.FINAL);
            field.isConstant = field.isStatic && symbol.getConstantValue() != null;
            if (type.hierarchy()
                    .flatMap(other -> other.fields.stream())
                    .anyMatch(other -> other.name.equals(field.name) && !(other.isStatic && field.isStatic))) {
                throw file.unsupported(
                        variable, "a supertype or subtype also has a field named " + field.name + "; rename one");
            }
            type.fields.add(field);
            fields.put(variable, field);
            symbols.fields.put(symbol, field);
        });
    }

    void readSignatures() {
        for (var component : element.getRecordComponents()) {
            readAsField(component.getAccessor(), component.getSimpleName().toString());
        }
        for (MethodTree method : members(MethodTree.class).toList()) {
            if (!type.isPlainEnum
                    && longestOverload(method).equals(method)
                    && !(isAccessor(method)
                            && readAsField(
                                    file.elementOf(method), method.getName().toString()))) {
                readSignature(method);
            }
        }
        members(MethodTree.class)
                .filter(method -> !longestOverload(method).equals(method))
                .sorted(Comparator.comparingInt(
                        method -> -method.getParameters().size()))
                .forEach(method -> {
                    MethodDeclaration longest = Objects.requireNonNull(methods.get(longestOverload(method)));
                    overloads.put(method, longest);
                    symbols.methods.put(file.elementOf(method), longest);
                });
    }

    void linkOverrides() {
        methods.forEach((methodTree, method) -> {
            for (ClassDeclaration ancestor = type.parent; ancestor != null; ancestor = ancestor.parent) {
                ancestor.methods.stream()
                        .filter(other -> other.name.equals(method.name))
                        .forEach(other -> method.root = other);
            }
            if (method.root != method) {
                if (!SymbolTable.has(file.elementOf(methodTree), "Override") && !method.isStatic) {
                    throw file.unsupported(
                            methodTree,
                            method.root.owner.name + " has another method named " + method.name + "; rename one");
                }
                if (method.isStatic) {
                    method.root = method;
                } else {
                    method.root.overriders.add(method);
                }
            }
        });
    }

    /** The other languages have no overloads, so a shorter one must only pass on its arguments with some more. */
    void readDefaults() {
        overloads.forEach((shorter, longest) -> {
            List<Expression> defaults = new StatementReader(file, symbols, type).addedArguments(shorter, longest);
            if (defaults.size() > longest.defaults.size()) {
                longest.defaults.addAll(0, defaults.subList(0, defaults.size() - longest.defaults.size()));
            }
            if (!longest.defaults
                    .subList(longest.defaults.size() - defaults.size(), longest.defaults.size())
                    .equals(defaults)) {
                throw file.unsupported(
                        shorter, "the overloads of " + longest.name + " pass different values; rename one");
            }
        });
    }

    /** One task for each initializer and method, so that one run reports the problems of all. */
    Stream<Runnable> bodies() {
        return Stream.concat(
                fields.entrySet().stream().map(field -> () -> readInitializer(field.getKey(), field.getValue())),
                methods.entrySet().stream().map(method -> () -> readBody(method.getKey(), method.getValue())));
    }

    private void readSignature(MethodTree methodTree) {
        ExecutableElement symbol = (ExecutableElement) file.elementOf(methodTree);
        if (!methodTree.getTypeParameters().isEmpty() || symbol.isVarArgs()) {
            throw file.unsupported(methodTree, "a generic or variadic method cannot be translated; mark it @JavaOnly");
        }
        MethodDeclaration method = describe(
                new MethodDeclaration(
                        type, methodTree.getName().toString(), symbols.type(symbol.getReturnType(), methodTree, file)),
                methodTree);
        method.isAbstract = methodTree.getBody() == null;
        method.isProperty = SymbolTable.has(symbol, "Property");
        method.everyFrame = SymbolTable.has(symbol, "EveryFrame");
        method.inGdScriptSupport = SymbolTable.has(symbol, "GdScriptSupport");
        for (VariableElement parameter : symbol.getParameters()) {
            LocalVariable variable = new LocalVariable(
                    parameter.getSimpleName().toString(), symbols.type(parameter.asType(), methodTree, file));
            variable.nullable = SymbolTable.has(parameter.asType(), "Nullable");
            method.parameters.add(variable);
        }
        if (symbol.getKind() == ElementKind.CONSTRUCTOR) {
            type.constructor = method;
            // The constructor that javac adds cannot be marked.
            method.exported = method.exported
                    || (type.exported
                            && method.parameters.isEmpty()
                            && symbol.getModifiers().contains(Modifier.PUBLIC));
        } else {
            type.methods.add(method);
        }
        methods.put(methodTree, method);
        symbols.methods.put(symbol, method);
    }

    private void readInitializer(VariableTree variable, FieldDeclaration field) {
        if (variable.getInitializer() == null || type.isPlainEnum) {
            return;
        }
        Expression value = new ExpressionReader(file, symbols, type).read(variable.getInitializer(), field.type);
        if (file.elementOf(variable).getKind() == ElementKind.ENUM_CONSTANT) {
            Expression ordinal = Expression.literal(List.copyOf(fields.keySet()).indexOf(variable), ValueType.INT);
            value = new Expression(
                    value.form(),
                    value.type(),
                    Stream.concat(value.operands().stream(), Stream.of(ordinal)).toList());
        }
        field.initializer = value;
    }

    private void readBody(MethodTree methodTree, MethodDeclaration method) {
        new StatementReader(file, symbols, type).readBody(methodTree, method);
        if (method == type.constructor && isEnum()) {
            method.parameters.add(new LocalVariable(ORDINAL, ValueType.INT));
            method.localNames.add(ORDINAL);
        }
        if (method == type.constructor) {
            // javac adds a record's assignments only after the trees that are read here.
            Set<FieldDeclaration> assigned = method.allStatements()
                    .flatMap(statement -> statement instanceof Assign assign
                                    && assign.target().form() instanceof Expression.ReadField read
                            ? Stream.of(read.field())
                            : Stream.empty())
                    .collect(Collectors.toSet());
            for (LocalVariable parameter : method.parameters) {
                type.fields.stream()
                        .filter(field -> field.name.equals(parameter.name) && !assigned.contains(field))
                        .filter(field ->
                                element.getKind() == ElementKind.RECORD || (isEnum() && field.name.equals(ORDINAL)))
                        .forEach(field -> method.body.add(new Assign(
                                Expression.field(field, Expression.of(Construct.THIS, type.type())),
                                Expression.local(parameter))));
            }
        }
    }

    /** Lets the calls of an accessor read its field, unless the accessor overrides a method or is overridden. */
    private boolean readAsField(Element accessor, String name) {
        boolean virtual = symbols.classes.entrySet().stream()
                .filter(other -> other.getValue() != type && type.hierarchy().anyMatch(other.getValue()::equals))
                .flatMap(other -> other.getKey().getEnclosedElements().stream())
                .anyMatch(member -> member.getKind() == ElementKind.METHOD
                        && member.getSimpleName().contentEquals(name));
        Optional<FieldDeclaration> found = type.fields.stream()
                .filter(field -> field.name.equals(name) && !field.isStatic && !virtual)
                .findFirst();
        found.ifPresent(field -> {
            symbols.fields.put(accessor, field);
            field.readable = isExported(accessor);
            methodTreeOf(accessor)
                    .map(file::docOf)
                    .filter(doc -> !doc.isEmpty())
                    .ifPresent(doc -> field.doc = doc);
        });
        return found.isPresent();
    }

    private Optional<MethodTree> methodTreeOf(Element symbol) {
        return members(MethodTree.class)
                .filter(method -> file.elementOf(method).equals(symbol))
                .findFirst();
    }

    private static boolean isAccessor(MethodTree method) {
        return method.getParameters().isEmpty()
                && method.getBody() != null
                && method.getBody().getStatements().size() == 1
                && method.getBody().getStatements().get(0) instanceof ReturnTree returned
                && returned.getExpression() instanceof IdentifierTree field
                && field.getName().equals(method.getName());
    }

    private MethodTree longestOverload(MethodTree method) {
        return members(MethodTree.class)
                .filter(other -> other.getName().equals(method.getName()))
                .max(Comparator.comparingInt(other -> other.getParameters().size()))
                .orElseThrow();
    }

    private <T extends MemberDeclaration> T describe(T member, Tree declaration) {
        Element symbol = file.elementOf(declaration);
        member.doc = element.getKind() == ElementKind.RECORD
                        && !symbol.getModifiers().contains(Modifier.STATIC)
                        && declaration instanceof VariableTree
                ? ""
                : file.docOf(declaration);
        member.isStatic = symbol.getModifiers().contains(Modifier.STATIC);
        member.isPrivate = symbol.getModifiers().contains(Modifier.PRIVATE);
        member.exported = isExported(symbol);
        member.nullable = SymbolTable.has(
                symbol instanceof ExecutableElement method ? method.getReturnType() : symbol.asType(), "Nullable");
        return member;
    }

    private boolean isExported(Element member) {
        return SymbolTable.has(member, "Exported")
                || (SymbolTable.has(element, "Exported")
                        && member.getModifiers().contains(Modifier.PUBLIC)
                        && !SymbolTable.has(member, "Internal"));
    }

    private boolean isEnum() {
        return element.getKind() == ElementKind.ENUM;
    }

    private <T extends Tree> Stream<T> members(Class<T> kind) {
        return tree.getMembers().stream()
                .filter(kind::isInstance)
                .filter(member -> member instanceof BlockTree || !SymbolTable.has(file.elementOf(member), "JavaOnly"))
                .map(kind::cast);
    }
}
