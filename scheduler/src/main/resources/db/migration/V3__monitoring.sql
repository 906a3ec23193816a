alter table runs
    add deadline    timestamptz,
    -- The W3C header of the request that started it, under which its jobs are published.
    add traceparent text;

-- Kept here, because retention may delete a schedule's last good run before the next one.
alter table schedules add succeeded_at timestamptz;
