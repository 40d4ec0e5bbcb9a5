package dev.steertune.app.internal.view;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.steering.spi.Policies;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the reference, for a terminal or as Markdown. */
public final class DescribeView {
    private final PrintWriter out;
    private final boolean markdown;

    public DescribeView(PrintWriter out, boolean markdown) {
        this.out = out;
        this.markdown = markdown;
    }

    public void print(JsonNode reference) {
        if (markdown) {
            out.println(
                    "# Reference\n\n`steertune describe --markdown` writes this page from the declarations in the code.\n");
        }
        out.println("Values in files are absolute, in the scenario's units and in seconds. Defaults and search ranges");
        out.println("derive from the agent's body, as multiples of:\n");
        table(
                List.of("Basis", "Meaning"),
                reference.get("bases"),
                basis -> List.of(text(basis, "name"), text(basis, "meaning")));

        section("Combiners");
        parts(reference.get("combiners"), "Every combiner but the policy");
        section("Safety filter");
        out.println(text(reference.get("safety"), "meaning") + "\n");
        parameters(reference.at("/safety/parameters"));
        section("Solvers of context steering");
        table(
                List.of("Solver", "Meaning"),
                reference.get("solvers"),
                solver -> List.of(text(solver, "name"), text(solver, "meaning")));
        section("Behaviours");
        parts(reference.get("behaviours"), "Every behaviour");
        section("Metrics");
        table(
                List.of("Metric", "Unit", "Better", "Meaning"),
                reference.get("metrics"),
                metric -> List.of(
                        text(metric, "name"), text(metric, "unit"), text(metric, "better"), text(metric, "meaning")));
    }

    /** Shows the parameters that all the parts share once, and then each part's own. */
    private void parts(JsonNode parts, String everyOne) {
        List<JsonNode> shared =
                new ArrayList<>(parts.get(0).get("parameters").valueStream().toList());
        parts.valueStream()
                .filter(part -> !text(part, "name").equals(Policies.NAME))
                .forEach(part ->
                        shared.retainAll(part.get("parameters").valueStream().toList()));
        subsection(everyOne);
        parameters(shared);
        for (JsonNode part : parts) {
            subsection(text(part, "name"));
            out.println(text(part, "meaning") + "\n");
            List<JsonNode> own = part.get("parameters")
                    .valueStream()
                    .filter(parameter -> !shared.contains(parameter))
                    .toList();
            if (!own.isEmpty()) {
                parameters(own);
            }
        }
    }

    private void parameters(Iterable<JsonNode> parameters) {
        table(
                List.of("Parameter", "Default", "Searched", "Meaning"),
                parameters,
                parameter -> List.of(
                        text(parameter, "name"),
                        text(parameter, "default") + basis(parameter),
                        searched(parameter),
                        meaning(parameter)));
    }

    private static String basis(JsonNode parameter) {
        String unit = text(parameter, "unit");
        return parameter.has("basis") ? " x " + text(parameter, "basis") : unit.isEmpty() ? "" : " " + unit;
    }

    private static String searched(JsonNode parameter) {
        if (parameter.has("choices")) {
            return joined(parameter.get("searched"), ", ");
        }
        String range = text(parameter, "min") + " to " + text(parameter, "max");
        return parameter.get("min").equals(parameter.get("max"))
                ? "no"
                : text(parameter, "scale").equals("log") ? range + ", log" : range;
    }

    private static String meaning(JsonNode parameter) {
        StringBuilder meaning = new StringBuilder(text(parameter, "meaning"));
        if (parameter.path("choices").size() > parameter.path("searched").size()) {
            meaning.append(" One of: ")
                    .append(joined(parameter.get("choices"), ", "))
                    .append('.');
        }
        parameter
                .path("onlyWhen")
                .forEachEntry((subject, values) -> meaning.append(" Only with ")
                        .append(subject.equals("scenarios") ? "" : subject + " ")
                        .append(joined(values, " or "))
                        .append('.'));
        return meaning.toString();
    }

    private void section(String title) {
        out.println((markdown ? "## " + title : title.toUpperCase(Locale.ROOT)) + "\n");
    }

    private void subsection(String title) {
        out.println(markdown ? "### " + title + "\n" : title);
    }

    private void table(List<String> header, Iterable<JsonNode> items, Function<JsonNode, List<String>> cells) {
        if (markdown) {
            out.println("| " + String.join(" | ", header) + " |\n" + "|---".repeat(header.size()) + "|");
            items.forEach(item -> out.println("| " + String.join(" | ", cells.apply(item)) + " |"));
        } else {
            // The last cell is a sentence, so it goes on a line of its own.
            for (JsonNode item : items) {
                List<String> row = cells.apply(item);
                String facts = IntStream.range(1, row.size() - 1)
                        .filter(i -> !row.get(i).isEmpty())
                        .mapToObj(i -> header.get(i).toLowerCase(Locale.ROOT) + ": " + row.get(i))
                        .collect(Collectors.joining("; "));
                out.println(("  " + row.get(0) + "  " + facts).stripTrailing() + "\n      " + row.get(row.size() - 1));
            }
        }
        out.println();
    }

    private static String text(JsonNode node, String key) {
        return node.path(key).asText();
    }

    private static String joined(JsonNode list, String separator) {
        return list.valueStream().map(JsonNode::asText).collect(Collectors.joining(separator));
    }
}
