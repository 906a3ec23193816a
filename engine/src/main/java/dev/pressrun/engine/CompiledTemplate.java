package dev.pressrun.engine;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.RecordSource;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Renders a blueprint with one run's options. */
final class CompiledTemplate implements Template {
    private final Blueprint blueprint;
    private final RunOptions options;
    private final Setting setting;
    private final Finishing finishing;
    private final Pipeline pipeline;

    CompiledTemplate(Blueprint blueprint, RunOptions options, Finishing finishing, Pipeline pipeline) {
        this.blueprint = blueprint;
        this.options = options;
        this.setting = new Setting(options);
        this.finishing = finishing;
        this.pipeline = pipeline;
    }

    @Override
    public Template at(ZonedDateTime now) {
        return new CompiledTemplate(blueprint, options.toBuilder().now(now).build(), finishing, pipeline);
    }

    @Override
    public Intake intake(RecordSource source) {
        return RecordIntake.open(source, blueprint, options);
    }

    @Override
    public void render(Iterator<Order> orders, Consumer<Outcome> consumer) {
        AtomicLong recentBytes = new AtomicLong(blueprint.weight());
        pipeline.run(
                orders,
                () -> Math.min(finishing.batchSize(), Pipeline.fitting(recentBytes.get())),
                this::render,
                outcome -> {
                    long bytes = outcome.documents().stream()
                            .mapToLong(document -> document.content().length)
                            .sum();
                    recentBytes.set(Math.max(bytes, recentBytes.get() * 15 / 16));
                    consumer.accept(outcome);
                });
    }

    private List<Outcome> render(List<Order> orders) {
        List<Draft> drafts = orders.stream()
                .map(order -> new Draft(order.records().iterator(), blueprint, setting))
                .toList();
        Finishing.Batch batch = finishing.finish(drafts);
        List<Outcome> outcomes = new ArrayList<>(orders.size());
        for (int i = 0; i < orders.size(); i++) {
            Draft draft = drafts.get(i);
            Order order = orders.get(i);
            if (draft.used() != order.records().size()) {
                throw new IllegalArgumentException(
                        "the order for record " + order.number() + " was cut for another template");
            }
            outcomes.add(draft.outcome(order, batch.documents(order.name(), draft)));
        }
        return outcomes;
    }

    @Override
    public List<Problem> warnings() {
        return blueprint.warnings();
    }

    @Override
    public long weight() {
        return blueprint.weight();
    }
}
