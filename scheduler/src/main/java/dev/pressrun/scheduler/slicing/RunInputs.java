package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.scheduler.jobs.Jobs;
import dev.pressrun.scheduler.runs.Failures;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Runs;
import dev.pressrun.scheduler.runs.Sources;
import java.util.Arrays;
import java.util.function.LongPredicate;
import org.springframework.stereotype.Component;

/** Opens a run's input. */
@Component
final class RunInputs {
    private final ObjectStore store;
    private final Sources sources;
    private final Runs runs;
    private final Jobs jobs;
    private final Failures failures;

    RunInputs(ObjectStore store, Sources sources, Runs runs, Jobs jobs, Failures failures) {
        this.store = store;
        this.sources = sources;
        this.runs = runs;
        this.jobs = jobs;
        this.failures = failures;
    }

    RunInput open(Run run, Template template) {
        String retryOf = run.plan().trigger().retryOf();
        if (retryOf == null) {
            return RunInput.of(
                    template.intake(run.query() == null ? file(run) : sources.open(run.data(), run.query())),
                    number -> true);
        }
        long[] numbers = failures.numbers(retryOf);
        LongPredicate failed = number -> Arrays.binarySearch(numbers, number) >= 0;
        if (run.query() != null) {
            // Asked again, the query might give other rows under the same numbers.
            return RunInput.of(new SlicedOrders(store, retryOf, jobs.of(retryOf).size()), failed);
        }
        LongPredicate wanted = isWhole(run, runs.get(retryOf), template) ? failed : number -> true;
        return RunInput.of(template.intake(file(run)), wanted);
    }

    /** A retry's file has either every record of the earlier input, in their order, or just the failed ones. */
    private boolean isWhole(Run retry, Run earlier, Template template) {
        try (RunInput input = RunInput.of(template.intake(file(retry)), number -> true)) {
            input.orders().forEachRemaining(order -> {});
            long failed = earlier.tally().failed();
            if (input.read() != earlier.inputRecords() && input.read() != failed) {
                throw new ProblemException(
                        Code.DATA_UNUSABLE,
                        retry.data() + " has " + input.read() + " records; a retry of run " + earlier.id()
                                + " takes all " + earlier.inputRecords() + " in their old order, or just the " + failed
                                + " that failed");
            }
            return input.read() == earlier.inputRecords();
        }
    }

    private RecordSource file(Run run) {
        return RecordSource.stream(
                run.data(),
                store.open(Keys.data(run.id()))
                        .orElseThrow(() -> new ProblemException(
                                Code.DATA_UNUSABLE, "the run's copy of " + run.data() + " is gone from the bucket")));
    }
}
