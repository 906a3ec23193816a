package dev.pressrun.scheduler.slicing;

import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.templates.TemplateStore;

/**
 * The most that one job takes, which is a few seconds of work for a small worker.
 *
 * @param orders of a job in a large run
 * @param fewest orders of a job in a small run, below which a job's overhead would show
 * @param weight the bytes of a job's records in memory; heavy records make long documents
 */
record JobSize(int orders, int fewest, long weight) {
    /** A small run is cut into this many jobs, so that several workers get a share. */
    static final int SPREAD = 8;

    private static final long MEGABYTE = 1 << 20;
    private static final long ARCHIVE_BYTES = 128 * MEGABYTE;

    /** Roughly the markup of a page. */
    private static final long PAGE_BYTES = 10_000;

    static JobSize of(RunOptions options, TemplateStore.Compiled template, int fixed) {
        if (fixed > 0) {
            return new JobSize(fixed, fixed, Long.MAX_VALUE / SPREAD);
        }
        if (options.formats().contains(Format.PDF)) {
            long pages = Math.max(1, template.bodyBytes() / PAGE_BYTES);
            return new JobSize((int) Math.max(10, 200 / pages), 10, MEGABYTE);
        }
        long fitting = Math.max(1, ARCHIVE_BYTES / template.bytes());
        return new JobSize((int) Math.min(options.zip() ? 5_000 : 1_000, fitting), 25, 4 * MEGABYTE);
    }

    /** The size for a run that is known to have only so many orders. */
    JobSize spreading(int total) {
        return new JobSize(Math.min(orders, Math.max(fewest, (total + SPREAD - 1) / SPREAD)), fewest, weight);
    }
}
