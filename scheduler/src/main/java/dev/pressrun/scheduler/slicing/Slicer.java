package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.message.Lane;
import dev.pressrun.common.telemetry.Stage;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.jobs.Job;
import dev.pressrun.scheduler.jobs.Jobs;
import dev.pressrun.scheduler.runs.Custody;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunSettings;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Slices the runs that are not yet sliced, whether they are new or a dead scheduler's. */
@Component
final class Slicer implements Custody.Step {
    private static final Logger LOG = LoggerFactory.getLogger(Slicer.class);

    private final TemplateStore templates;
    private final RunInputs inputs;
    private final Jobs jobs;
    private final SliceWriter writer;
    private final SlicingJob batch;
    private final TransactionTemplate transaction;
    private final RunSettings settings;

    Slicer(
            TemplateStore templates,
            RunInputs inputs,
            Jobs jobs,
            SliceWriter writer,
            SlicingJob batch,
            TransactionTemplate transaction,
            RunSettings settings) {
        this.templates = templates;
        this.inputs = inputs;
        this.jobs = jobs;
        this.writer = writer;
        this.batch = batch;
        this.transaction = transaction;
        this.settings = settings;
    }

    @Bean
    Duty slicing(Custody custody) {
        return custody.duty("slice-1", Lane.BULK, this);
    }

    /** A small run need not wait while a large one is read. */
    @Bean
    Duty slicingBeside(Custody custody) {
        return custody.duty("slice-2", Lane.BULK, this);
    }

    @Bean
    Duty slicingEvents(Custody custody) {
        return custody.duty("slice-events", Lane.EVENT, this);
    }

    @Override
    public String due() {
        return "not sliced";
    }

    @Override
    public Stage stage() {
        return Stage.SLICE;
    }

    @Override
    public void perform(Run run) {
        Plan plan = run.plan();
        TemplateStore.Compiled template = templates.compile(plan.template(), plan.options());
        if (run.query() != null) {
            // A query may give other rows the second time, so it cannot be resumed.
            writer.discard(run.id());
        }
        try (RunInput input = inputs.open(run, template.template())) {
            JobSize size = JobSize.of(plan.options(), template, settings.jobSize());
            List<Job> done = jobs.of(run.id());
            if (!done.isEmpty()) {
                LOG.info("Slicing resumes after job {}", done.size());
            }
            SliceReader reader = new SliceReader(run.id(), input.orders(), done, size);
            if (plan.trigger().lane() == Lane.BULK) {
                batch.execute(run, input, reader);
            } else {
                sliceAtOnce(run, input, reader);
            }
        }
    }

    @Override
    public void giveUp(Run run, String error) {
        transaction.executeWithoutResult(status -> writer.fail(run.id(), error));
    }

    /** An event has one record and nothing to resume, and Spring Batch's bookkeeping would only delay it. */
    private void sliceAtOnce(Run run, RunInput input, SliceReader reader) {
        transaction.executeWithoutResult(status -> {
            for (Slice slice = reader.read(); slice != null; slice = reader.read()) {
                writer.write(slice);
            }
            writer.release(run, input);
        });
    }
}
