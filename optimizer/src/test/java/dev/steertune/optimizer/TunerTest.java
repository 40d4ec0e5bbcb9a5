package dev.steertune.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.optimizer.toy.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TunerTest {
    @Test
    void anInterruptedThreadKeepsTheBestSoFarAndTheRunResumes(@TempDir Path temp) throws IOException {
        Path job = Files.writeString(
                temp.resolve("job.yaml"),
                "{engine: course, budget: {episodes: 6000}, scenarios: {train: " + Jobs.TRAIN + "}}");
        Path folder = temp.resolve("run");
        Tuner impatient = Tuner.create().withProgress(spent -> {
            if (spent > 0.5) {
                Thread.currentThread().interrupt();
            }
        });

        assertThatThrownBy(() -> impatient.tune(job, folder)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("params.json")).isNotEmptyFile();
        TuningResult result = Tuner.create().withThreads(1).resume(folder);

        assertThat(result.combiner()).isEqualTo("clever");
        assertThat(result.trainingMeans()).containsEntry("success", 1.0);
        assertThat(result.testMeans()).isEmpty();
        assertThat(result.parameterFile())
                .hasSameBinaryContentAs(
                        Tuner.create().tune(job, temp.resolve("alone")).parameterFile());
    }
}
