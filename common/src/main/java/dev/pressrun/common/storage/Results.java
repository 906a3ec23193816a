package dev.pressrun.common.storage;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.message.Wire;
import java.util.Optional;

/**
 * The results of jobs. Writing one is the job's commit.
 *
 * @param <E> the engine's account of one record
 */
public final class Results<E> {
    private final ObjectStore store;
    private final Class<E> entry;

    public Results(ObjectStore store, Class<E> entry) {
        this.store = store;
        this.entry = entry;
    }

    public Optional<JobResult<E>> find(JobId id) {
        return store.read(Keys.result(id)).map(this::parse);
    }

    /** Offers a result, and gives the one that counts: this one, unless another came first. */
    public JobResult<E> commit(JobId id, JobResult<E> result) {
        return store.putIfAbsent(Keys.result(id), Wire.write(result), "application/json")
                ? result
                : parse(store.require(Keys.result(id)));
    }

    @SuppressWarnings("unchecked") // The reader is given the type argument.
    private JobResult<E> parse(byte[] json) {
        return Wire.read(json, JobResult.class, entry);
    }
}
