create table template_versions (
    name       text        not null,
    version    text        not null,
    inspection json        not null,
    -- The name alone means the version that was uploaded last.
    created_at timestamptz not null default clock_timestamp(),
    primary key (name, version)
);

create table runs (
    id               text        primary key,
    seq              bigint      generated always as identity unique,
    state            text        not null default 'queued',
    origin           text        not null,
    template         text        not null,
    template_version text        not null,
    options          json        not null,
    -- The name of the records: of a file, or of the source on which the query is asked.
    data             text        not null,
    query            text,
    retry_of         text,
    schedule         text,
    -- Whether its jobs wait until the schedule's earlier runs have ended.
    waits            boolean     not null default false,
    event_id         text,
    event_source     text,
    idempotency_key  text        unique,
    fingerprint      text        not null,
    max_failures     bigint,
    webhook          text,
    sliced           boolean     not null default false,
    -- The records of the whole input, of which a retry takes only some.
    input_records    bigint      not null default 0,
    records          bigint      not null default 0,
    rendered         bigint      not null default 0,
    failed           bigint      not null default 0,
    skipped          bigint      not null default 0,
    notes            text[]      not null default '{}',
    error            text,
    -- Starts of the step that the scheduler itself is at, slicing or finishing.
    attempts         integer     not null default 0,
    not_before       timestamptz not null default now(),
    created_at       timestamptz not null default now(),
    ended_at         timestamptz,
    check (rendered + failed + skipped <= records),
    check (ended_at is null or rendered + failed + skipped = records)
);
create index runs_open on runs (seq) where ended_at is null;
create index runs_ended on runs (ended_at) where ended_at is not null;
create index runs_by_origin on runs (origin, seq);
create index runs_by_schedule on runs (schedule, seq) where schedule is not null;

create table jobs (
    run          text        not null references runs on delete cascade,
    number       integer     not null,
    state        text        not null default 'pending',
    first_record bigint      not null,
    records      integer     not null,
    -- Rises with a fault that a worker reports, never with an outage.
    attempt      integer     not null default 1,
    not_before   timestamptz not null default now(),
    published_at timestamptz,
    heard_at     timestamptz,
    ended_at     timestamptz,
    worker       text,
    fault        text,
    primary key (run, number)
);
create index jobs_open on jobs (state, run, number) where ended_at is null;

create table failures (
    run     text   not null references runs on delete cascade,
    record  bigint not null,
    line    bigint not null,
    code    text   not null,
    message text   not null,
    primary key (run, record)
);

create table workers (
    id      text        primary key,
    slots   integer     not null,
    idle    text[]      not null,
    jobs    text[]      not null,
    seen_at timestamptz not null
);

create table schedules (
    name       text        primary key,
    definition json        not null,
    -- Whether it comes from the settings, which then own it.
    configured boolean     not null,
    paused     boolean     not null default false,
    next_at    timestamptz not null
);

create table firings (
    schedule text        not null references schedules on delete cascade,
    due_at   timestamptz not null,
    outcome  text        not null,
    run      text,
    primary key (schedule, due_at)
);

-- An outbox: a row is written in the transaction that it tells of, and deleted once it is delivered.
create table notices (
    id         uuid        primary key default gen_random_uuid(),
    seq        bigint      generated always as identity,
    topic      text,
    url        text,
    key        text        not null,
    body       bytea       not null,
    attempts   integer     not null default 0,
    not_before timestamptz not null default now(),
    check ((topic is null) <> (url is null))
);

create table dead_letters (
    id         bigint      generated always as identity primary key,
    -- Names what died, so that a second report of it adds nothing.
    subject    text        not null unique,
    kind       text        not null,
    run        text        references runs on delete cascade,
    job        integer,
    record     bigint,
    reason     text        not null,
    message    bytea,
    created_at timestamptz not null default now()
);
create index dead_letters_by_run on dead_letters (run);
