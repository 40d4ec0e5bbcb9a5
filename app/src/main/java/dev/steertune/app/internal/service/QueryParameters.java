package dev.steertune.app.internal.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.steertune.simulator.spi.document.Documents;
import dev.steertune.simulator.spi.document.Json;
import dev.steertune.simulator.spi.document.Node;
import io.javalin.http.Context;

/** Reads a URL's query as a document, so that a bad value or key gets the same error as in a file. */
final class QueryParameters {
    private QueryParameters() {}

    static Node of(Context request, String... keys) {
        ObjectNode query = Json.object();
        request.queryParamMap().forEach((key, values) -> query.put(key, String.join(",", values)));
        return Documents.of(query, "the URL's query").allowKeys(keys);
    }
}
