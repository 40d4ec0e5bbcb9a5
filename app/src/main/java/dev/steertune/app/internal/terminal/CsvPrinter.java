package dev.steertune.app.internal.terminal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import dev.steertune.simulator.spi.document.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** JSON objects as the rows of a CSV file that is safe to open in a spreadsheet. */
public final class CsvPrinter {
    /** Where a spreadsheet could see a formula begin, also one that splits cells at semicolons. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private CsvPrinter() {}

    /** A nested key becomes a column such as {@code metrics.score}. */
    public static void print(List<? extends JsonNode> objects, PrintWriter out) {
        List<Map<String, JsonNode>> rows =
                objects.stream().map(CsvPrinter::flat).toList();
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        if (rows.isEmpty()) {
            return;
        }
        StringWriter text = new StringWriter();
        try (CsvGenerator csv = new CsvFactory().createGenerator(text)) {
            csv.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            line(csv, columns.stream().map(CsvPrinter::text).toList());
            for (Map<String, JsonNode> row : rows) {
                line(
                        csv,
                        columns.stream()
                                .map(column -> row.containsKey(column) ? cell(row.get(column)) : "")
                                .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.print(text);
    }

    /** Each plain value of a tree, by its path. */
    private static Map<String, JsonNode> flat(JsonNode tree) {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : tree.properties()) {
            if (entry.getValue().isObject()) {
                flat(entry.getValue()).forEach((key, value) -> values.put(entry.getKey() + "." + key, value));
            } else if (!entry.getValue().isNull()) {
                values.put(entry.getKey(), entry.getValue());
            }
        }
        return values;
    }

    private static void line(CsvGenerator csv, List<String> cells) throws IOException {
        csv.writeStartArray();
        for (String cell : cells) {
            csv.writeString(cell);
        }
        csv.writeEndArray();
    }

    private static String cell(JsonNode value) {
        return value.isNumber() ? Json.line(value) : text(value.isTextual() ? value.asText() : Json.line(value));
    }

    private static String text(String text) {
        return FORMULA.matcher(TextFormat.text(text)).replaceAll("$1'");
    }
}
