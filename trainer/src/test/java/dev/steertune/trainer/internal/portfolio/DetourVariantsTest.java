package dev.steertune.trainer.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DetourVariantsTest {
    private static final String FILE = """
            {"controllers": {
              "pinned": {"behaviours": [{"type": "seek"}]},
              "prey": {"behaviours": [{"type": "evade"}]},
              "hunter": {"behaviours": [{"type": "separation"}, %s, {"type": "wander"}]}}}
            """;

    @Test
    void oneDetourTakesThePlaceOfAllApproachesInTheGroupsThatAreNamed() throws Exception {
        JsonNode before = new ObjectMapper().readTree(FILE.formatted("""
                {"type": "pursue", "weight": 3, "priority": 2, "probability": 0.5, "maxPrediction": 1}, {"type": "seek"}
                """));
        JsonNode after = new ObjectMapper().readTree(FILE.formatted("""
                {"type": "detour", "weight": 3, "priority": 2, "probability": 0.5, "angle": 60}
                """));
        assertThat(DetourVariants.of(before, Set.of("prey", "hunter"), 60)).isEqualTo(after);
        assertThat(before.toString()).doesNotContain("detour");
    }
}
