package dev.steertune.simulator.spi.document;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.io.TextFiles;
import dev.steertune.simulator.spi.io.TextLines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    @TempDir
    Path folder;

    private static Node parse(String name, String text) {
        return Documents.parse(text, name, Path.of(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aFileReadsAlikeInAnyUnicodeEncodingWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.write(
                    folder.resolve("a.yaml"),
                    (mark + "Name : Höhle \r\nTIME_STEP: \"1e-3\"\r\n").getBytes(Charset.forName(encoding)));
            Node node = Documents.read(file).allowKeys("name", "timeStep");
            assertThat(node.get("name").text()).isEqualTo("Höhle");
            assertThat(node.get("timeStep").number()).isEqualTo(0.001);
        }
    }

    @Test
    void aLegacyCodePageIsReadWithAWarningUnlessOnlyCommentsUseIt() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        Path named = Files.write(folder.resolve("a.yaml"), "seed: 1\nname: Höhle €\n".getBytes(windows));
        Path commented =
                Files.write(folder.resolve("b.yaml"), "seed: 1 # 洞窟の表\n".getBytes(Charset.forName("Shift_JIS")));
        List<String> warnings = new ArrayList<>();
        FileWarnings notices = FileWarnings.listen(folder.getFileSystem(), warnings::add);
        try (notices) {
            assertThat(Documents.read(named).get("name").text()).isEqualTo("Höhle €");
            assertThat(Documents.read(commented).get("seed").number()).isEqualTo(1);
        }
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("a.yaml:2: name is read as 'Höhle €'", "save it as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"洞窟の表", "ソ", "表", "壁", "ダンジョン①"})
    void shiftJisIsReadAndNamed(String name) throws IOException {
        byte[] bytes = ("{\"seed\": 1,\n\"name\": \"" + name + "\"}").getBytes(Charset.forName("windows-31j"));
        List<String> warnings = new ArrayList<>();
        FileWarnings notices = FileWarnings.listen(folder.getFileSystem(), warnings::add);
        try (notices) {
            for (String file : List.of("a.json", "a.yaml")) {
                assertThat(Documents.read(Files.write(folder.resolve(file), bytes))
                                .get("name")
                                .text())
                        .isEqualTo(name);
            }
        }
        assertThat(warnings).hasSize(2).allMatch(it -> it.contains(":2: name") && it.contains("Shift-JIS"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Player’s cave", "“élan” – fin", "Škoda, cœur", "façade", "a—b…c"})
    void westernTextIsNotTakenForShiftJis(String text) {
        assertThat(TextFiles.decode((text + "\n").getBytes(Charset.forName("windows-1252")), "a"))
                .isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n```yaml\nseed: 1\n```",
                "Here is the job:\n```\nseed: 1\n```",
                "seed: 1\n```",
                "\n~~~yaml\nseed: 1\n~~~"
            })
    void aMarkdownFenceIsNamed(String text) {
        assertThatThrownBy(() -> parse("a.yaml", text)).hasMessageContainingAll("a.yaml:2:", "Markdown code fence");
        assertThatThrownBy(() -> parse("a.json", text)).hasMessageContainingAll("a.json:2:", "Markdown code fence");
        assertThat(parse("a.yaml", "note: |\n  ```\n  kept").get("note").text()).endsWith("kept");
    }

    @Test
    void aStrayByteOrANoBreakSpaceSpoilsNothingRoundIt() {
        byte[] bytes = "name:\u00a0Zo? Höhlenbär".getBytes(UTF_8);
        bytes[9] = (byte) 0xEB;
        assertThat(parse("a.yaml", TextFiles.decode(bytes, "a.yaml"))
                        .get("name")
                        .text())
                .isEqualTo("Zoë Höhlenbär");
    }

    @Test
    void linesOfAPipeAreReadInUtf16AndBounded() throws IOException {
        TextLines lines =
                new TextLines(new ByteArrayInputStream("\uFEFF{}\r\n \r\n# a note\n[1]".getBytes(UTF_16LE)), "stdin");
        assertThat(List.of(lines.next(), lines.next(), lines.next()))
                .containsExactly(Optional.of("{}"), Optional.of("[1]"), Optional.empty());
        TextLines endless =
                new TextLines(new ByteArrayInputStream("x".repeat(17 << 20).getBytes(UTF_8)), "stdin");
        assertThatThrownBy(endless::next).hasMessageContaining("over the limit of 16 MB");
    }

    @Test
    void xmlIsReadInTheCodePageThatItDeclares() {
        String xml = "<?xml version='1.0' encoding='windows-1251'?><map name='Стены'/>";
        assertThat(TextFiles.decode(xml.getBytes(Charset.forName("windows-1251")), "a.tmx"))
                .isEqualTo(xml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.yaml", "a.json"})
    void aDecimalCommaOrAPointForThousandsIsNeverMisread(String name) {
        Node node = parse(name, "{\"mixed\": [0,5, 1,5], \"tight\": [8,16], \"loose\": [8, 16], \"n\": 30.000}");
        assertThatThrownBy(() -> node.get("mixed").alternatives()).hasMessageContaining("decimal point");
        assertThat(node.get("tight").alternatives()).hasSize(2);
        assertThat(node.get("loose").alternatives()).hasSize(2);
        assertThatThrownBy(() -> node.get("n").whole(1, 100_000)).hasMessageContaining("no point or space");
    }

    @Test
    void jsonTakesUnderscoresInNumbersAndKeepsThemInText() {
        assertThat(Json.line(parse("a.json", "{a1_2: 30_000, /* it's */ \"b\": [\"1_0\\\"2_0\", .5, +1_0.5]}")
                        .toJson()))
                .isEqualTo("{\"a1_2\":30000,\"b\":[\"1_0\\\"2_0\",0.5,10.5]}");
    }

    @Test
    void aPathFromWindowsFindsItsFileOrNamesTheEscape() throws IOException {
        Path file = Files.createFile(
                Files.createDirectory(folder.resolve("My Levels")).resolve("new.json"));
        assertThat(Documents.parse("my levels\\NEW.json", "job.yaml", folder).path())
                .hasSameBinaryContentAs(file);
        assertThatThrownBy(() -> Documents.parse("\"My Levels\\new.json\"", "job.yaml", folder)
                        .path())
                .hasMessageContaining("use forward slashes");
    }

    @Test
    void jsonMayHaveCommentsAndTrailingCommasButNoRepeatedKey() {
        assertThat(parse("a.json", "{ // budget\n\"n\": \"30_000\", }").get("n").whole(0, Long.MAX_VALUE))
                .isEqualTo(30_000);
        assertThatThrownBy(() -> parse("a.json", "{\"n\": 1,\n\"n\": 2}"))
                .hasMessage("a.json:2: n is repeated; keep one of the two");
        assertThatThrownBy(() -> parse("a.json", "{\"n\": [1,\n2"))
                .hasMessageStartingWith("a.json:2: this is not JSON");
    }

    @Test
    void yamlAnchorsAndMergesAreFollowed() {
        Node node = parse("a.yaml", "a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\nc: *base\nname: no");
        assertThat(Json.line(node.toJson()))
                .isEqualTo("{\"a\":{\"x\":1,\"y\":2},\"b\":{\"y\":3,\"x\":1},\"c\":{\"x\":1,\"y\":2},\"name\":\"no\"}");
    }

    @Test
    void aTabAndARunawayAliasAreNamed() {
        assertThatThrownBy(() -> parse("a.yaml", "a:\n\tb: 1"))
                .hasMessage("a.yaml:2: YAML does not allow a tab here; use spaces");
        assertThatThrownBy(() -> parse("a.yaml", "a: &a [*a]")).hasMessageContaining("inside its own anchor");
        String laughs = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 30)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> parse("a.yaml", laughs)).hasMessageContaining("values; use fewer aliases");
    }

    @Test
    void patternsTakeBackslashesAndAnyDepthInAFolderWithOddCharacters() throws IOException {
        Path home = Files.createDirectories(folder.resolve("my [game] {1}"));
        Files.createDirectories(home.resolve("levels/deep"));
        for (String name : List.of(
                "levels/b.json", "levels/a.JSON", "levels/deep/c.json", "levels/.hidden.json", "levels/d.txt")) {
            Files.createFile(home.resolve(name));
        }
        assertThat(FilePatterns.expand(Documents.parse("levels\\**\\*.json", "job.yaml", home)).stream()
                        .map(path -> path.getFileName().toString()))
                .containsExactly("a.JSON", "b.json", "c.json");
    }

    @Test
    void numbersAreWrittenInTheShortestDigitsOnEveryJdk() {
        // Java 17's own Double.toString gives 1.9999999999999998E23 here.
        assertThat(Json.line(Json.array()
                        .add(Double.parseDouble("2e23"))
                        .add(Json.number(3.0))
                        .add(Json.number(Double.NaN))))
                .isEqualTo("[2.0E23,3,null]");
    }

    @Test
    void aNameBecomesASafeFileName() {
        assertThat(Stream.of("../up", "a/b:c", "Höhle 2", "?").map(TextFiles::safeName))
                .containsExactly("__up", "a_b_c", "Höhle_2", "_");
    }
}
