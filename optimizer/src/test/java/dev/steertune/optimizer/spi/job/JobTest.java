package dev.steertune.optimizer.spi.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.spi.job.Objectives.Goal;
import dev.steertune.optimizer.spi.job.Objectives.Limit;
import dev.steertune.optimizer.toy.Jobs;
import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobTest {
    @Test
    void needsOnlyTrainingScenarios() {
        Job job = Jobs.course();

        assertThat(job.name()).isEqualTo("job");
        assertThat(job.seed()).isEqualTo(1);
        assertThat(job.budget()).isEqualTo(new Budget(null, null, null));
        assertThat(objectives(job).kind()).isEqualTo(Objectives.Kind.SCORE);
        assertThat(objectives(job).goals()).extracting(Goal::metric).containsExactly("collisions", "time");
    }

    @Test
    void anEngineWithNoScoreTradesAllItsMetrics() {
        Objectives objectives = objectives(Jobs.of("engine: zdt1", "scenarios: {train: [{name: only}]}"));

        assertThat(objectives.kind()).isEqualTo(Objectives.Kind.FRONT);
        assertThat(objectives.goals()).extracting(Goal::metric).containsExactly("f1", "f2");
    }

    @Test
    void aBareLimitBoundsAMetricOnItsBadSide() {
        assertThat(objectives(Jobs.course("limits: {Success: 0.9, jitter: 2, time: {min: 3}}"))
                        .limits())
                .containsExactly(
                        new Limit("success", 0.9, null), new Limit("jitter", null, 2.0), new Limit("time", 3.0, null));
    }

    @Test
    void aFlagForEpisodesReplacesATimeBudget() {
        assertThat(Jobs.course("budget: {seconds: 9, patience: 5}")
                        .withEpisodes(70)
                        .budget())
                .isEqualTo(new Budget(70L, null, 5L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            budgett: {episodes: 5}           | budgett is not a known key; did you mean 'budget'?
            budget: 500                      | budget is 500; give its unit
            budget: {episodes: -5}           | budget.episodes is -5; give a whole number of 1 or more
            budget: {seconds: .nan}          | budget.seconds is '.nan'; give a number above 0
            seed: 1.5                        | seed is 1.5; give a whole number
            seeds: 0                         | seeds is 0; give a whole number from 1
            format: 2                        | format is 2; this steertune reads up to format 1
            objectives: [tmie]               | objectives[0] is 'tmie'; did you mean 'time'?
            objectives: [time, Time]         | objectives[1] is repeated
            objectives: []                   | objectives is a list of 0; name at least one metric
            objectives: {time: -1}           | objectives.time is -1; give a weight above 0
            limits: {jiter: 2}               | limits.jiter is not a known key; did you mean 'jitter'?
            limits: {time: {min: 5, max: 2}} | limits.time.min is 5; give a min that is not above the max
            start: nowhere.json              | start is 'nowhere.json'; there is no such file
            """)
    void badInputNamesTheLineAndTheRemedy(String line, String complaint) {
        assertThatThrownBy(() -> TuningProblem.open(Jobs.course(line)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("job.yaml:3: " + complaint);
    }

    @Test
    void theFirstOfSeveralBadScenariosIsNamed() {
        Job job = Jobs.of("engine: course", "scenarios: {train: [{name: a}, first.yaml], test: [second.yaml]}");

        assertThatThrownBy(() -> TuningProblem.open(job)).hasMessageStartingWith("first.yaml");
        assertThatThrownBy(() -> Jobs.of("engine: course", "scenarios: {test: [a.yaml]}"))
                .hasMessageStartingWith("job.yaml:2: scenarios.train is missing; name at least one scenario");
    }

    @Test
    void aTestScenarioWithAGroupThatTrainingLacksIsRefusedBeforeTheSearch(@TempDir Path folder) throws IOException {
        String scenario = "agents: [{group: %s, start: [0, 0], route: {waypoints: [[4, 0]]},"
                + " body: {radius: 0.25, maxSpeed: 2, maxAcceleration: 6}}]";
        Path guards = Files.writeString(folder.resolve("guards.yaml"), scenario.formatted("guards"));
        Path dogs = Files.writeString(folder.resolve("dogs.yaml"), scenario.formatted("dogs"));
        Path thieves = Files.writeString(folder.resolve("thieves.yaml"), scenario.formatted("thieves"));
        String job = "scenarios: {train: ['%s', '%s'], test: ['%s']}";

        TuningProblem.open(Jobs.of(job.formatted(guards, dogs, dogs))).close();
        assertThatThrownBy(() -> TuningProblem.open(Jobs.of(job.formatted(guards, dogs, thieves))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has none for the group 'thieves'; add one by that name, or one named default");
    }

    private static Objectives objectives(Job job) {
        try (TuningProblem problem = TuningProblem.open(job)) {
            return problem.objectives();
        }
    }
}
