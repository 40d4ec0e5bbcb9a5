package dev.steertune.steering.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
    @Test
    void readsEveryKindOfValue() {
        JsonValue json = JsonValue.parse(
                "\uFEFF {\r\n \"a\" : [ -1.5e+2, true, false, null, {}, [] ], \"b\": \"\\\"\\n\\u00e9\\u00C9\\\\\" }\r\n");

        assertThat(json.keys()).containsExactly("a", "b");
        assertThat(json.get("a").size()).isEqualTo(6);
        assertThat(json.get("a").item(0).number()).isEqualTo(-150);
        assertThat(json.get("a").item(1).flag()).isTrue();
        assertThat(json.get("a").item(2).flag()).isFalse();
        assertThat(json.get("b").text()).isEqualTo("\"\néÉ\\");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[1,]", "[1 2]", "{\"a\" 1}", "\"open", "1.", "-", "1e", "NaN", "\"\\u12\"", "1 1"})
    void namesTheLineOfBrokenText(String broken) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JsonValue.parse("\n" + broken))
                .withMessageStartingWith("line 2 is not valid JSON");
    }

    @Test
    void refusesNestingThatWouldOverflowTheStack() {
        assertThatIllegalArgumentException().isThrownBy(() -> JsonValue.parse("[".repeat(100_000)));
    }

    @Test
    void namesThePlaceOfAWrongOrMissingValue() {
        JsonValue item = JsonValue.parse("{\"a\": [0, {\"b\": 1}]}").get("a").item(1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> item.get("b").text())
                .withMessage("a[1].b is of the wrong kind; give text in quotes");
        assertThatIllegalArgumentException().isThrownBy(() -> item.get("c")).withMessage("a[1].c is missing; add it");
    }
}
