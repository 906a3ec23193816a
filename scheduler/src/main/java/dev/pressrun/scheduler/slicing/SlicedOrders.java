package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.Slices;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Reads a run's orders back from its slices, one slice at a time. */
final class SlicedOrders implements Iterator<Order> {
    private final ObjectStore store;
    private final String run;
    private final int jobs;
    private Iterator<Order> slice = Collections.emptyIterator();
    private int job;

    SlicedOrders(ObjectStore store, String run, int jobs) {
        this.store = store;
        this.run = run;
        this.jobs = jobs;
    }

    @Override
    public boolean hasNext() {
        while (!slice.hasNext() && job < jobs) {
            slice = Slices.read(store.require(Keys.slice(new JobId(run, ++job))))
                    .iterator();
        }
        return slice.hasNext();
    }

    @Override
    public Order next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return slice.next();
    }
}
