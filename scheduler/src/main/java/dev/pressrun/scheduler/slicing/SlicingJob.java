package dev.pressrun.scheduler.slicing;

import dev.pressrun.scheduler.runs.Run;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** The Spring Batch job: one instance a run, a slice a chunk, and then the release. */
@Component
public final class SlicingJob {
    private static final String NAME = "slice-run";

    private final JobRepository repository;
    private final JobOperator operator;
    private final PlatformTransactionManager transactions;
    private final SliceWriter writer;

    SlicingJob(
            JobRepository repository,
            JobOperator operator,
            PlatformTransactionManager transactions,
            SliceWriter writer) {
        this.repository = repository;
        this.operator = operator;
        this.transactions = transactions;
        this.writer = writer;
    }

    /** Deletes Spring Batch's rows of a run. */
    public void forget(String run) {
        JobInstance instance = repository.getJobInstance(NAME, parameters(run));
        if (instance != null) {
            repository.deleteJobInstance(instance);
        }
    }

    /** Starts or restarts the job on this thread. The caller holds the run's lock, so any earlier owner is dead. */
    void execute(Run run, RunInput input, SliceReader reader) {
        JobParameters parameters = parameters(run.id());
        JobExecution earlier = repository.getLastJobExecution(NAME, parameters);
        if (earlier != null && earlier.getStatus() == BatchStatus.UNKNOWN) {
            // Spring Batch restarts nothing after a commit of unknown outcome. The rows of the jobs know the outcome.
            forget(run.id());
        } else if (earlier != null && earlier.isRunning()) {
            operator.recover(earlier);
        }
        JobExecution execution;
        try {
            execution = operator.start(
                    new JobBuilder(NAME, repository)
                            .start(slicing(reader))
                            .next(releasing(run, input))
                            .build(),
                    parameters);
        } catch (JobExecutionException e) {
            throw new IllegalStateException("slicing could not be started", e);
        }
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw new IllegalStateException(
                    "slicing ended as " + execution.getStatus(),
                    execution.getAllFailureExceptions().stream().findFirst().orElse(null));
        }
    }

    /** It runs again even when complete, because the release needs the input read to its end. */
    private Step slicing(SliceReader reader) {
        return new StepBuilder("slice", repository)
                .<Slice, Slice>chunk(1)
                .transactionManager(transactions)
                .reader(reader)
                .writer(chunk -> chunk.forEach(writer::write))
                .allowStartIfComplete(true)
                .build();
    }

    private Step releasing(Run run, RunInput input) {
        return new StepBuilder("release", repository)
                .tasklet(
                        (contribution, context) -> {
                            writer.release(run, input);
                            return RepeatStatus.FINISHED;
                        },
                        transactions)
                .build();
    }

    private static JobParameters parameters(String run) {
        return new JobParametersBuilder().addString("run", run).toJobParameters();
    }
}
