package dev.steertune.app.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.simulator.spi.document.Documents;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DescribeCommandTest {
    @Test
    void namesEverythingThatAFileCanName() {
        JsonNode json = Documents.parseJson(Cli.run("describe", "--json").out(), "describe")
                .toJson();
        Function<String, List<String>> names = key -> json.get(key)
                .valueStream()
                .map(item -> item.get("name").asText())
                .toList();
        assertThat(names.apply("behaviours"))
                .contains(
                        "seek",
                        "flee",
                        "arrive",
                        "pursue",
                        "evade",
                        "wander",
                        "hide",
                        "interpose",
                        "offset-pursuit",
                        "follow-path",
                        "detour",
                        "separation",
                        "alignment",
                        "cohesion",
                        "avoid-cone",
                        "avoid-collision",
                        "avoid-rays",
                        "avoid-box");
        assertThat(names.apply("combiners"))
                .contains("blend", "priority", "priority-groups", "dither", "running-sum", "pipeline", "context");
        assertThat(names.apply("solvers")).containsExactly("mask", "weighting", "constraint", "hybrid", "elastic");
        assertThat(names.apply("metrics"))
                .contains("success", "completed", "collisions", "pickups", "distance", "time", "jitter");
        assertThat(Cli.run("describe").out()).contains(names.apply("behaviours"));
    }

    @Test
    void theManualsReferenceIsUpToDate() {
        assertThat(Cli.ROOT.resolve("docs/reference.md"))
                .as("run: ./steertune describe --markdown > docs/reference.md")
                .hasContent(Cli.run("describe", "--markdown").out());
    }
}
