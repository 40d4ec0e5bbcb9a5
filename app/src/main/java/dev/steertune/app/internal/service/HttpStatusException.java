package dev.steertune.app.internal.service;

import io.javalin.http.HttpStatus;

/** Rejects a request with an HTTP status and a message. Bad input in a job is an InputException instead. */
final class HttpStatusException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final HttpStatus status;

    HttpStatusException(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }
}
