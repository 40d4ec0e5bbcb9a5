package dev.steertune.app.internal.service;

import dev.steertune.optimizer.spi.evaluation.RunOptions;
import dev.steertune.results.spi.RunStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How a {@link HttpService} is set up.
 *
 * @param port 0 takes any that is free
 * @param allowedHosts the names by which clients may call the service, beside its own address
 * @param runs where runs' folders and the queue are kept
 * @param queue how many jobs may wait
 * @param parallel how many jobs run at once
 * @param uploadBytes the most that a request may carry, packed or unpacked
 * @param store the runs to list besides its own; the service closes it
 * @param options gives new ones for each run
 * @param log takes a line for whoever runs the service
 */
public record ServiceSettings(
        String host,
        int port,
        Optional<String> token,
        List<String> allowedHosts,
        Path runs,
        int queue,
        int parallel,
        long uploadBytes,
        Optional<RunStore> store,
        Supplier<RunOptions> options,
        Consumer<String> log) {}
