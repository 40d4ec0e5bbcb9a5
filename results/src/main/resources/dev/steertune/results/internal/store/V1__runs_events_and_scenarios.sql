-- SQLite and PostgreSQL both run this file. Never edit a released migration: add another, and raise Schema.VERSION.

-- Every event of every run. A scenario event's data lacks its "json", which runs share through the next table.
create table events (
    run      text    not null,
    sequence bigint  not null,
    format   integer not null,
    time     text    not null,
    type     text    not null,
    data     text    not null,
    primary key (run, sequence)
);

create table scenarios (
    hash text primary key,
    json text not null
);

-- What the events add up to. Each group of columns comes from the latest event of its kind, whose sequence it keeps,
-- so events may arrive twice or in any order.
create table runs (
    id                text primary key,

    last_sequence     bigint not null,
    status            text   not null,
    seen_millis       bigint not null,

    started_sequence  bigint not null default 0,
    name              text   not null default '',
    created           text   not null default '',
    version           text   not null default '',
    engine            text   not null default '',
    seed              bigint not null default 0,
    folder            text   not null default '',

    progress_sequence bigint not null default 0,
    episodes          bigint not null default 0,
    spent             double precision not null default 0,
    combiner          text   not null default '',
    measured_on       text   not null default 'train',
    metrics           text   not null default '{}'
);
