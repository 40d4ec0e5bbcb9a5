package dev.steertune.app.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures and users' text in a terminal, a command and a spreadsheet. */
class TextFormatTest {
    @ParameterizedTest
    @CsvSource({
        "success, 1, 100%",
        "success, 0.998, 99%",
        "time, 0.012345, 0.0123",
        "time, 12345.6, 12346",
        "time, NaN, -"
    })
    void aMeanHasThreeDigitsAndOnlyAllIsAHundredPercent(String metric, double value, String shown) {
        assertThat(TextFormat.mean(metric, value)).isEqualTo(shown);
    }

    @Test
    void noTextDrivesTheTerminal() {
        StringWriter text = new StringWriter();

        // A terminal takes U+009B as it takes an escape and a bracket.
        new TextTable().row("a\033[2Jb\u009b2Jc\né").print(new PrintWriter(text));

        assertThat(text.toString().lines()).containsExactly("a [2Jb 2Jc é");
    }

    @Test
    void anArgumentIsQuotedForTheSystemsShell() {
        assertThat(TextFormat.argument("runs/a-1", false)).isEqualTo("runs/a-1");
        assertThat(TextFormat.argument("Al's run", false)).isEqualTo("'Al'\\''s run'");
        assertThat(TextFormat.argument("runs\\a-1", true)).isEqualTo("runs\\a-1");
        assertThat(TextFormat.argument("C:\\Al's run", true)).isEqualTo("\"C:\\Al's run\"");
    }

    @Test
    void noCellIsAFormulaAndNumbersStayNumbers() {
        StringWriter text = new StringWriter();
        JsonNode row = Json.object()
                .put("@a", " +1")
                .put("b", -1.5)
                .put("c", "\t-2")
                .put("d", "x;=3")
                .put("e", "a-b");

        CsvPrinter.print(List.of(row), new PrintWriter(text));

        assertThat(text).hasToString("'@a,b,c,d,e\n' +1,-1.5,' -2,x;'=3,a-b\n");
    }
}
