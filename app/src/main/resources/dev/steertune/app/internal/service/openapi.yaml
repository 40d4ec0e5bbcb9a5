openapi: "3.0.3"
info:
  title: steertune
  version: "1"
  description: >-
    Submit tuning and training jobs, follow them, and fetch what they found. A service that has a token wants it on
    every route that does not say otherwise. Any request whose Host is unknown, or that comes from another site's page,
    gets 403. Later versions may add routes, keys and kinds of event.
security: [{ token: [] }, {}]
paths:
  /api/runs:
    get:
      operationId: listRuns
      summary: This service's jobs and all runs in the store, the newest first
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: search, in: query, description: Part of a name or an id, schema: { type: string } }
        - { name: offset, in: query, schema: { type: integer, minimum: 0, default: 0 } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 1000, default: 100 } }
      responses:
        "200":
          description: One page
          content:
            application/json:
              schema:
                type: object
                required: [total, runs]
                properties:
                  total: { type: integer, description: How many runs match }
                  runs: { type: array, items: { $ref: "#/components/schemas/Run" } }
                  warning: { type: string, description: Why the store could not be read }
        default: &refusal { $ref: "#/components/responses/Refusal" }
    post:
      operationId: submitJob
      summary: Check a job, and queue it
      parameters:
        - { name: kind, in: query, schema: { type: string, enum: [tune, train], default: tune } }
        - name: job
          in: query
          description: The job's path in the upload. Left out, it is the only file, or the one called job.yaml or job.json.
          schema: { type: string }
        - { name: seed, in: query, description: In place of the job's, schema: { type: integer, format: int64 } }
        - { name: episodes, in: query, description: In place of the job's budget, schema: { type: integer, minimum: 1 } }
      requestBody: &upload
        required: true
        description: The job with every file that it names, one scenario, or a job alone whose scenarios are generated
        content:
          application/zip: { schema: &file { type: string, format: binary } }
          multipart/form-data:
            schema:
              type: object
              description: Each part's file name is its path in the upload. A zip is unpacked, and a start replaces the job's.
              properties: { job: *file, file: { type: array, items: *file }, zip: *file, start: *file }
          application/yaml: { schema: { type: string } }
          application/json: { schema: { type: object } }
      responses:
        "202":
          description: The job is checked, and safe on disk
          headers: { Location: { schema: { type: string } } }
          content: &run { application/json: { schema: { $ref: "#/components/schemas/Run" } } }
        "400":
          description: The job is wrong, names a file that was not sent, or would run a command
          content: &error { application/json: { schema: { $ref: "#/components/schemas/Error" } } }
        "413": { description: The upload is too large, content: *error }
        "415": { description: The charset in Content-Type is unknown, content: *error }
        "429": &busy
          description: There is no room just now
          headers: { Retry-After: { schema: { type: integer } } }
          content: *error
        default: *refusal
  /api/runs/{id}:
    parameters: &id [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: showRun
      summary: One run's status
      responses: { "200": { description: The run, content: *run }, default: *refusal }
  /api/runs/{id}/cancel:
    parameters: *id
    post:
      operationId: cancelRun
      summary: Stop a queued or running job, which keeps its best so far
      responses:
        "202": { description: It has stopped or will within moments, content: *run }
        "409": { description: It has ended or another process has it, content: *error }
        default: *refusal
  /api/runs/{id}/resume:
    parameters: *id
    post:
      operationId: resumeRun
      summary: Queue a cancelled, interrupted or failed run again
      responses:
        "202": { description: It is queued, content: *run }
        "409": { description: It has not stopped or its folder is elsewhere, content: *error }
        "429": *busy
        default: *refusal
  /api/runs/{id}/events:
    parameters: *id
    get:
      operationId: followRun
      summary: Follow a run by server-sent events
      description: >-
        Each of the run's events comes from the first on, named by its type and with its sequence number as the id;
        a scenario event lacks the scenario's text. An event named status holds a Run, and comes whenever that changes.
        The stream ends after a status that is neither queued nor running.
      parameters:
        - { name: Last-Event-ID, in: header, description: Go on after this event, schema: { type: integer } }
      responses:
        "200": { description: The stream, content: { text/event-stream: { schema: { type: string } } } }
        "429": *busy
        default: *refusal
  /api/runs/{id}/events.jsonl:
    parameters: *id
    get:
      operationId: getEvents
      summary: All events so far, with their scenarios
      responses:
        "200": { description: One a line, content: { application/jsonl: { schema: { type: string } } } }
        default: *refusal
  /api/runs/{id}/params.json:
    parameters: *id
    get:
      operationId: getParameters
      summary: The winner's parameter file, or a cancelled run's best so far
      responses: &result
        "200": { description: The file, content: &object { application/json: { schema: { type: object } } } }
        "409": &unfinished { description: The run has not finished, content: *error }
        default: *refusal
  /api/runs/{id}/summary.json:
    parameters: *id
    get: { operationId: getSummary, summary: All that the run found, responses: *result }
  /api/runs/{id}/run.json:
    parameters: *id
    get: { operationId: getManifest, summary: What a finished run was asked to do, responses: *result }
  /api/runs/{id}/report.json:
    parameters: *id
    get:
      operationId: getReportData
      summary: What the dashboard draws a report from; its shape belongs to the dashboard, and may change with it
      responses: *result
  /api/runs/{id}/tune:
    parameters: *id
    post:
      operationId: tuneFrom
      summary: Queue the run's job again, with another start
      requestBody:
        required: true
        description: A parameter file
        content: { application/json: { schema: { type: object } } }
      responses:
        "202": { description: The new run, content: *run }
        "409": *unfinished
        default: *refusal
  /api/playground:
    post:
      operationId: openPlayground
      summary: What the playground draws a job from, before any tuning; its shape belongs to the dashboard
      parameters:
        - { name: job, in: query, description: The job's path in the upload, schema: { type: string } }
      requestBody: *upload
      responses:
        "200": { description: The scenarios and the values, content: { application/json: { schema: { type: object } } } }
        "400": { description: "The job is wrong, or names a file that was not sent", content: *error }
        default: *refusal
  /api/comparison.json:
    get:
      operationId: getComparison
      summary: What the dashboard compares finished runs from; its shape belongs to the dashboard
      parameters:
        - { name: runs, in: query, required: true, description: Two to six ids with commas between them, schema: { type: string } }
      responses:
        "200": { description: The runs side by side, content: { application/json: { schema: { type: object } } } }
        "400": { description: There are too few ids or too many, content: *error }
        "409": *unfinished
        default: *refusal
  /api/runs/{id}/report.html:
    parameters: *id
    get:
      operationId: getReport
      summary: The report, as one page that opens offline
      responses:
        "200": { description: The page, content: { text/html: { schema: { type: string } } } }
        "409": *unfinished
        default: *refusal
  /api/runs/{id}/export:
    parameters: *id
    get:
      operationId: getExport
      summary: What steertune export writes
      parameters:
        - { name: target, in: query, schema: { type: string, enum: [json, java, csharp, js, godot, gdx-ai], default: json } }
        - name: pick
          in: query
          description: A named pick, a combiner, start, or a point's id. Left out, it is the winner.
          schema: { type: string }
        - { name: package, in: query, description: The Java package or the C# namespace, schema: { type: string } }
      responses:
        "200": { description: The files, content: { application/zip: { schema: *file } } }
        "409": *unfinished
        default: *refusal
  /api/session:
    post:
      operationId: signIn
      summary: Trade the token for a cookie, which a browser's links and event streams can carry
      responses: { "204": { description: Signed in }, default: *refusal }
  /api/openapi.json:
    get:
      operationId: getDescription
      summary: This description
      security: []
      responses: { "200": { description: OpenAPI, content: *object } }
  /health:
    get:
      operationId: getHealth
      summary: Whether the service is up. The status is ok, or degraded while the store cannot be read.
      security: []
      responses: { "200": { description: It takes jobs, content: *object } }
  /metrics:
    get:
      operationId: getMetrics
      summary: Figures for Prometheus
      responses:
        "200": { description: The text format, content: { text/plain: { schema: { type: string } } } }
        default: *refusal
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Refusal: { description: The request is refused, content: *error }
  schemas:
    Status: { type: string, enum: [queued, running, finished, failed, interrupted, cancelled] }
    Run:
      type: object
      required: [id, name, created, engine, seed, status, episodes, spent]
      properties:
        id: { type: string }
        name: { type: string }
        folder: { type: string, description: "In a list: the name of its folder" }
        created: { type: string, format: date-time }
        engine: { type: string }
        seed: { type: integer, format: int64 }
        status: { $ref: "#/components/schemas/Status" }
        reason: { type: string, description: Why one of this service's jobs failed }
        episodes: { type: integer, format: int64 }
        spent: { type: number, description: The share of the budget that is spent }
        warnings: { type: array, items: { type: string }, description: "In the answer to a submission: what its files may not mean" }
        best:
          type: object
          description: The winner or the best so far
          required: [combiner, measuredOn, metrics]
          properties:
            combiner: { type: string }
            measuredOn: { type: string, enum: [train, test] }
            metrics: { type: object, additionalProperties: { type: number } }
    Error:
      type: object
      required: [error]
      properties:
        error: { type: string, description: What is wrong and how to mend it }
