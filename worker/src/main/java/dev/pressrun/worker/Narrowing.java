package dev.pressrun.worker;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.office.OfficeUnavailableException;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Renders a job that has gone wrong before, one order at a time, and notes each in the claim first. A record that
 * keeps throwing, or that workers keep dying on, then fails alone.
 */
record Narrowing(Template template, List<Order> orders, Claim claim, Consumer<Claim> notes) implements Rendering {
    private static final Logger LOG = LoggerFactory.getLogger(Narrowing.class);

    /** So many faults in a row are the worker's, not the records'. */
    private static final int FAULTS_IN_A_ROW = 5;

    @Override
    public void into(Consumer<Outcome> outcomes) {
        int faults = 0;
        for (Order order : orders) {
            Outcome outcome;
            try {
                outcome = claim.convicts(order.number())
                        ? abandoned(order, "workers died twice while rendering this record")
                        : renderedAtSecondTry(order);
                faults = 0;
            } catch (RuntimeException | VirtualMachineError e) {
                Spool.requireRoom();
                if (Thread.currentThread().isInterrupted()
                        || e instanceof OfficeUnavailableException
                        || ++faults == FAULTS_IN_A_ROW) {
                    notes.accept(claim);
                    throw e;
                }
                LOG.error("Record {} cannot be rendered", order.number(), Faults.redacted(e));
                outcome = abandoned(order, "rendering this record keeps failing: " + Faults.describe(e));
            }
            outcomes.accept(outcome);
        }
        notes.accept(claim);
    }

    private Outcome renderedAtSecondTry(Order order) {
        notes.accept(claim.holding(order.number()));
        try {
            return rendered(order);
        } catch (RuntimeException e) {
            return rendered(order);
        }
    }

    private Outcome rendered(Order order) {
        List<Outcome> one = new ArrayList<>();
        template.render(List.of(order).iterator(), one::add);
        return one.get(0);
    }

    private static Outcome abandoned(Order order, String reason) {
        List<Problem> problems = List.of(new Problem(Code.ABANDONED, reason, null));
        return new Outcome(
                List.of(),
                order.records().stream()
                        .map(record -> new ManifestEntry(
                                record.number(),
                                order.source(),
                                record.line(),
                                ManifestEntry.Status.FAILED,
                                List.of(),
                                problems))
                        .toList());
    }
}
