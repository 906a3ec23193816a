package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.message.JobId;
import dev.pressrun.engine.Order;
import dev.pressrun.scheduler.jobs.Job;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Gives the slices that a run still lacks. The rows of its jobs say how far an earlier execution came. */
final class SliceReader implements ItemReader<Slice> {
    private final String run;
    private final Cutter cutter;
    private int job;

    SliceReader(String run, Iterator<Order> orders, List<Job> done, JobSize size) {
        long toSkip = done.stream().mapToLong(Job::records).sum();
        while (toSkip > 0) {
            toSkip -= orders.next().records().size();
        }
        this.run = run;
        this.job = done.size();
        this.cutter = new Cutter(orders, size);
    }

    @Override
    public @Nullable Slice read() {
        if (Thread.currentThread().isInterrupted()) {
            throw Faults.interrupted();
        }
        List<Order> orders = cutter.next();
        return orders.isEmpty() ? null : new Slice(new JobId(run, ++job), orders);
    }
}
