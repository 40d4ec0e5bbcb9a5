package dev.steertune.results.internal.export;

import static java.util.stream.Collectors.joining;

import dev.steertune.simulator.spi.template.SourceLiterals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes each group of agents as a constant in Java or C#, with its own parameter file as text. */
enum GroupConstants {
    JAVA,
    CSHARP;

    /** Within the limit of 65,535 bytes on a constant in Java. */
    private static final Pattern JAVA_PART = Pattern.compile("(?s).{1,60000}[,\\n]");

    /** A constant's name for each group. None is like another, or like a member that the class has anyway. */
    List<String> constants(ExportedParameters tuned) {
        Set<String> taken = new HashSet<>(Set.of(
                "SOURCE",
                "Source",
                "TunedSteering",
                "Equals",
                "ReferenceEquals",
                "ToString",
                "GetType",
                "GetHashCode",
                "MemberwiseClone",
                "Finalize",
                "Tuning"));
        List<String> constants = new ArrayList<>();
        for (ExportedParameters.Group group : tuned.groups()) {
            List<String> words = SourceLiterals.words(group.name());
            String name = this == JAVA
                    ? String.join("_", words).toUpperCase(Locale.ROOT)
                    : words.stream().map(SourceLiterals::capitalised).collect(joining());
            String free = name;
            for (int number = 2; !taken.add(free); number++) {
                free = name + number;
            }
            constants.add(free);
        }
        return constants;
    }

    /** The group, by its constant. */
    String reference(ExportedParameters tuned, ExportedParameters.Group group) {
        return "TunedSteering." + constants(tuned).get(tuned.groups().indexOf(group));
    }

    /** The declarations of all groups, indented for their class. */
    String declarations(ExportedParameters tuned) {
        List<String> names = constants(tuned);
        return IntStream.range(0, names.size())
                .mapToObj(i -> this == JAVA
                        ? inJava(names.get(i), tuned.groups().get(i))
                        : inCSharp(names.get(i), tuned.groups().get(i)))
                .collect(joining(this == JAVA ? ",\n" : "\n\n"));
    }

    private static String inJava(String name, ExportedParameters.Group group) {
        String parts = JAVA_PART
                .matcher(text(group))
                .results()
                .map(part -> "\"\"\"\n"
                        + (part.group().stripTrailing().replace("\\", "\\\\") + "\n" + "\"\"\"")
                                .indent(12)
                                .stripTrailing())
                .collect(joining(", "));
        return "    " + name + "(" + SourceLiterals.java(group.name()) + ", " + parts + ")";
    }

    private static String inCSharp(String name, ExportedParameters.Group group) {
        String json = text(group).replace("\"", "\"\"").indent(12).stripTrailing();
        return "        public static readonly Tuning " + name + " = Tuning.Load(@\"\n" + json + "\", "
                + SourceLiterals.json(group.name()) + ");";
    }

    private static String text(ExportedParameters.Group group) {
        return SourceLiterals.javaScript(group.file()) + "\n";
    }
}
