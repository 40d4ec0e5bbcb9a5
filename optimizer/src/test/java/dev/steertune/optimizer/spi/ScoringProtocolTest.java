package dev.steertune.optimizer.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steertune.optimizer.spi.evaluation.Cancellation;
import dev.steertune.optimizer.spi.evaluation.LocalEvaluator;
import dev.steertune.optimizer.spi.job.Job;
import dev.steertune.optimizer.spi.job.TuningProblem;
import dev.steertune.optimizer.spi.stored.Summary;
import dev.steertune.optimizer.toy.Jobs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringProtocolTest {
    @Test
    void describesTheSpacesWithTheirConditions() {
        JsonNode greeting = scorer(Jobs.course()).greeting();

        assertThat(greeting.at("/trials/train").asInt()).isEqualTo(20);
        assertThat(greeting.at("/spaces/1/dimensions/1/start").asText()).isEqualTo("straight");
        assertThat(greeting.at("/spaces/1/dimensions/2/when"))
                .hasToString("[{\"name\":\"style\",\"in\":[\"curved\"]}]");
    }

    @Test
    void scoresValuesByName() {
        JsonNode answer = scorer(Jobs.course())
                .answer("{id: 7, combiner: 'clever', values: {speed: 2.1, style: 'curved', bend: 0.7}}", "request");

        // Only the first of the twenty scenarios has a safe speed under 2.1.
        assertThat(answer.get("id").asInt()).isEqualTo(7);
        assertThat(answer.get("score").asDouble()).isCloseTo((0.3 + 19 * 0.763) / 20, within(1e-12));
        assertThat(answer.at("/metrics/success").asDouble()).isEqualTo(0.95);
    }

    @Test
    void givesTheSearchsOwnFiguresWhereSeedsMatter(@TempDir Path folder) {
        Job job = Jobs.of(
                "engine: course", "budget: {episodes: 900}", "scenarios: {train: [{name: a, safe: 9, noise: 9}]}");
        Summary summary = Jobs.run(job, folder);

        JsonNode answer = scorer(job).answer("{parameters: " + summary.start().parameters() + "}", "request");

        assertThat(answer.at("/metrics/success").asDouble()).isStrictlyBetween(0.0, 1.0);
        assertThat(answer.get("score").asDouble())
                .isCloseTo(summary.start().train().mean("score"), within(1e-12));
    }

    @Test
    void aSampleWrapsRoundThePanelAndWeightsGiveTheScore() {
        JsonNode answer = scorer(Jobs.course("objectives: {time: 1, jitter: 2}"))
                .answer("{values: {speed: 2}, trials: 6, from: 17}", "request");

        assertThat(answer.get("episodes").asInt()).isEqualTo(6);
        assertThat(answer.get("score").asDouble()).isEqualTo(-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {values: {speed: 11}} | values.speed is 11; give a number from 0.1 to 10
            {values: {sped: 1}}   | did you mean 'speed'?
            {combiner: 'clevr'}   | did you mean 'clever'?
            {trials: 21}          | give a whole number from 1 to 20
            {set: 'test'}         | the job has no such scenarios
            {values:              | this is not JSON
            """)
    void aBadRequestGetsAnErrorWithTheRemedy(String request, String complaint) {
        assertThat(scorer(Jobs.course())
                        .answer(request, "request")
                        .path("error")
                        .asText())
                .contains(complaint);
    }

    private static ScoringProtocol scorer(Job job) {
        TuningProblem problem = TuningProblem.open(job);
        return new ScoringProtocol(problem, new LocalEvaluator(problem.engine(), 1, new Cancellation()));
    }
}
