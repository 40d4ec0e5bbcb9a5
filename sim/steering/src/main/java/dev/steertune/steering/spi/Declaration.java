package dev.steertune.steering.spi;

import dev.steertune.steering.Parameter;
import dev.steertune.steering.internal.portable.JavaOnly;
import java.util.List;

/** A behaviour, combiner or solver as files name it, with all its parameters. */
@JavaOnly
public record Declaration(String name, String meaning, List<Parameter> parameters) {}
