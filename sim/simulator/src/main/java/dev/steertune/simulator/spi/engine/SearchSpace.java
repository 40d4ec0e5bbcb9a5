package dev.steertune.simulator.spi.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** What can be tuned under one combiner. It has no dimensions if the job pins every value. */
public interface SearchSpace {
    /** The combiner's name, unique in a job. */
    String name();

    List<Dimension> dimensions();

    /** The whole parameter file for one value of each dimension. */
    ObjectNode parameterFile(double[] values);

    /** The parameter file with each dimension at its start. */
    default ObjectNode startFile() {
        return parameterFile(dimensions().stream().mapToDouble(Dimension::start).toArray());
    }
}
