package dev.steertune.results.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.steertune.simulator.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SqliteStoreTest extends StoreContract {
    @Override
    String emptyDatabase() {
        return scratch.resolve("new folder/100% runs?.db").toString();
    }

    @Test
    void onlyAWriteMakesTheFile() {
        assertThat(store.list()).isEmpty();
        assertThat(Path.of(place)).doesNotExist();

        store.write(events);

        assertThat(Path.of(place)).isNotEmptyFile();
    }

    @Test
    void aFileThatIsNoDatabaseIsLeftAlone() throws IOException {
        String text = "name: a job, named by mistake\n".repeat(50);
        Path file = Files.writeString(scratch.resolve("job.yaml"), text);

        try (RunStore mistaken = RunStore.at(file.toString())) {
            assertThatThrownBy(() -> mistaken.write(events))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("job.yaml", "not a store");
        }
        assertThat(file).hasContent(text);
    }
}
