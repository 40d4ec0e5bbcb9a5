package dev.steertune.app.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.steertune");

    private static final String PACKAGE_INFO = "package-info.java";

    /** The classes of a released package that the layers below its entry points may use. */
    private static final Map<String, Set<String>> RELEASED_VALUES = Map.of(
            "dev.steertune.steering", Set.of("""
            Agent Behaviour BehaviourProvider BehaviourType Body Dice Discs ForceBehaviour GoalBehaviour MotionModel Network Parameter
            Part Perception Sense Settings StrongestWish Subject Unit Vector2 Walls Watcher Waypoints Wishes""".split("\\s+")),
            "dev.steertune.simulator", Set.of("InputException"));

    @ParameterizedTest
    @CsvSource({
        "steering, simulator levels bridges optimizer results app trainer",
        "simulator, levels bridges optimizer results app trainer",
        "levels, bridges optimizer results app trainer",
        "bridges, levels optimizer results app trainer",
        "optimizer, levels bridges results app trainer",
        "results, levels bridges app trainer",
        "app, trainer"
    })
    void dependenciesPointOneWay(String module, String forbidden) {
        String[] packages = Stream.of(forbidden.split(" ", -1))
                .map(name -> "dev.steertune." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.steertune." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"steering", "simulator", "levels", "bridges", "optimizer", "results", "app"})
    void noModuleUsesTheInternalsOfAnother(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.steertune." + module + "..", "dev.steertune.benchmarks..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.steertune." + module + ".internal..")
                .because("a module offers its siblings only its public and spi packages")
                .check(PRODUCT);
    }

    /** Covers what is not on this class path, such as the trainer and the other modules' tests. */
    @Test
    void noSourceFileImportsTheInternalsOfAnotherModule() throws IOException {
        Pattern internal = Pattern.compile("(?m)^import (?:static )?dev\\.steertune\\.(\\w+)\\.internal\\..*");
        List<String> found = new ArrayList<>();
        for (Path file : sources("{main,test}")) {
            String module = file.toString().replace('\\', '/').replaceFirst(".*/java/dev/steertune/(\\w+)/.*", "$1");
            internal.matcher(Files.readString(file))
                    .results()
                    .filter(used -> !used.group(1).equals(module) && !module.equals("benchmarks"))
                    .forEach(used -> found.add(file.getFileName() + ": " + used.group()));
        }
        assertThat(found).isEmpty();
    }

    /**
     * A released package cannot be split, and two of them hold both values that every layer uses and entry points that
     * call every layer, such as Controller and its package-private helpers. So in those, the entry points are a slice of
     * their own.
     */
    @Test
    void packagesHaveNoCycles() {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                Set<String> values = RELEASED_VALUES.get(type.getPackageName());
                boolean entryPoint =
                        values != null && !values.contains(type.getName().replaceAll(".*\\.|\\$.*", ""));
                return SliceIdentifier.of(type.getPackageName() + (entryPoint ? " (entry points)" : ""));
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(byPackage).should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Set<String> seen = new HashSet<>();
        assertThat(sources("main").stream()
                        .filter(file -> !file.endsWith(PACKAGE_INFO)
                                && !seen.add(file.getFileName().toString())))
                .as("classes whose name is already in use")
                .isEmpty();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertThat(sources("main").stream()
                        .map(file -> file.resolveSibling(PACKAGE_INFO))
                        .distinct()
                        .filter(Files::notExists))
                .isEmpty();
    }

    /** The Java files of every module, from the source sets that a glob names. */
    private static List<Path> sources(String sets) throws IOException {
        PathMatcher matcher = Cli.ROOT.getFileSystem().getPathMatcher("glob:{*,sim/*}/src/" + sets + "/java/**.java");
        List<Path> sources = new ArrayList<>();
        for (String module : Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Cli.ROOT.resolve("pom.xml")))
                .results()
                .map(name -> name.group(1))
                .distinct()
                .toList()) {
            Path folder = Cli.ROOT.resolve(module).resolve("src");
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(file -> matcher.matches(Cli.ROOT.relativize(file)))
                            .forEach(sources::add);
                }
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    @Test
    void whatAGameEmbedsNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.steertune.steering..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.steertune.steering..", "java..", "jdk.incubator.vector", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void nothingThatReachesAResultUsesThePlatformsOwnMaths() {
        Set<String> inexact = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "expm1", "log", "log10", "log1p", "pow",
                "hypot", "cbrt", "tanh", "random");
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName()
                                .matches("dev\\.steertune\\.(steering|simulator|levels|bridges|optimizer).*"))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call ->
                                call.getTargetOwner().isEquivalentTo(Math.class) && inexact.contains(call.getName())))
                .isEmpty();
    }
}
