package dev.steertune.app.internal.service;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with the reason and the remedy. Bad input in a job is an InputException instead. */
final class HttpStatusException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final HttpStatus status;

    HttpStatusException(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }
}
