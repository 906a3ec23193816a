package dev.pressrun.engine;

import dev.pressrun.engine.pdf.PdfPress;
import dev.pressrun.engine.pdf.Pressed;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.RecordSource;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Renders a blueprint with one run's options. */
final class CompiledTemplate implements Template {
    /** Enough documents that handing a batch to a thread costs nothing beside making them. */
    private static final int DOCX_BATCH = 64;

    private final Blueprint blueprint;
    private final RunOptions options;
    private final Setting setting;
    private final @Nullable PdfPress press;
    private final Pipeline pipeline;

    CompiledTemplate(Blueprint blueprint, RunOptions options, @Nullable PdfPress press, Pipeline pipeline) {
        this.blueprint = blueprint;
        this.options = options;
        this.setting = new Setting(options);
        this.press = press;
        this.pipeline = pipeline;
    }

    @Override
    public Template at(ZonedDateTime now) {
        return new CompiledTemplate(blueprint, options.toBuilder().now(now).build(), press, pipeline);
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
                () -> Math.min(press == null ? DOCX_BATCH : press.batchSize(), Pipeline.fitting(recentBytes.get())),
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
        List<byte[]> made =
                drafts.stream().map(Draft::docx).filter(Objects::nonNull).toList();
        Iterator<Pressed> pressed = press == null || made.isEmpty()
                ? Collections.emptyIterator()
                : press.press(made).iterator();
        List<Outcome> outcomes = new ArrayList<>(orders.size());
        for (int i = 0; i < orders.size(); i++) {
            Draft draft = drafts.get(i);
            Order order = orders.get(i);
            if (draft.used() != order.records().size()) {
                throw new IllegalArgumentException(
                        "the order for record " + order.number() + " was cut for another template");
            }
            outcomes.add(draft.outcome(order, documents(order.name(), draft, pressed)));
        }
        return outcomes;
    }

    /** A record gives all its formats or none. */
    private List<Document> documents(String name, Draft draft, Iterator<Pressed> pressed) {
        byte[] docx = draft.docx();
        if (docx == null) {
            return List.of();
        }
        Pressed result = press == null ? null : pressed.next();
        if (result instanceof Pressed.Failed failed) {
            draft.fail(failed.problem().problems());
            return List.of();
        }
        Pressed.Pdf pdf = (Pressed.Pdf) result;
        List<Document> documents = new ArrayList<>(2);
        if (options.formats().contains(Format.DOCX)) {
            documents.add(new Document(name, Format.DOCX, docx, pdf == null ? null : pdf.pages()));
        }
        if (pdf != null) {
            draft.warn(pdf.warnings().stream()
                    .filter(warning -> !blueprint.warnings().contains(warning))
                    .toList());
            documents.add(new Document(name, Format.PDF, pdf.bytes(), pdf.pages()));
        }
        return documents;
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
