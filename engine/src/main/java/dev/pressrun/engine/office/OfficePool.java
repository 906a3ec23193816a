package dev.pressrun.engine.office;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warm LibreOffice processes, started when they are first needed and served in order of arrival. A process that fails
 * is replaced, and the document is blamed only when fresh processes fail on it too.
 */
public final class OfficePool implements Converter, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OfficePool.class);
    // One timeout may be the machine's doing: it was suspended, or swapping.
    private static final int TIMEOUTS_TO_BLAME = 2;
    private static final int FAULTS_TO_GIVE_UP = 3;

    private final OfficeSettings settings;
    private final Semaphore turns;
    private final Set<Office> all = ConcurrentHashMap.newKeySet();
    private final Deque<Office> idle = new ConcurrentLinkedDeque<>();
    private final Tally tally;
    private boolean closed;

    public OfficePool(OfficeSettings settings) {
        this.settings = settings;
        this.turns = new Semaphore(settings.processes(), true);
        this.tally = new Tally(settings.processes(), turns, () ->
                (int) all.stream().filter(Office::isAlive).count());
    }

    /**
     * Starts up to this many processes and returns at once, so that they come up while the caller does other work.
     *
     * @throws OfficeUnavailableException if LibreOffice is not installed, with how to install it
     */
    public synchronized void warmUp(int processes) {
        Path executable = Installation.executable(settings.home());
        try {
            while (all.size() < Math.min(processes, settings.processes())) {
                idle.addLast(start(executable));
            }
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    public OfficeStatistics statistics() {
        return tally;
    }

    @Override
    public byte[] toDocx(byte[] document, Signature kind) {
        return convert(document, Task.toDocx(kind));
    }

    @Override
    public byte[] toPdf(byte[] docx, PdfExport export) {
        return convert(docx, Task.toPdf(export));
    }

    @Override
    public byte[] htmlToPdf(byte[] html, PdfExport export) {
        return convert(Html.onPaper(html), Task.toPdf(export).from("html", "HTML (StarWriter)"));
    }

    /** Ends all processes, busy ones too, and removes their files. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        List.copyOf(all).forEach(this::discard);
    }

    byte[] convert(byte[] document, Task task) {
        try {
            turns.acquire();
            try {
                return persist(document, task);
            } finally {
                turns.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OfficeUnavailableException("the conversion was interrupted", e);
        }
    }

    private byte[] persist(byte[] document, Task task) throws InterruptedException {
        int timeouts = 0;
        int failures = 0;
        int faults = 0;
        while (true) {
            try {
                byte[] result = attempt(document, task);
                if (result == null) {
                    throw failed("cannot read the document");
                }
                return result;
            } catch (TimeoutException e) {
                tally.timeouts.incrementAndGet();
                LOG.warn(
                        "LibreOffice was killed after {} s", settings.deadline().toSeconds());
                if (++timeouts >= Math.min(TIMEOUTS_TO_BLAME, task.attempts())) {
                    throw failed("did not finish the document within "
                            + settings.deadline().toSeconds() + " s; " + OfficeSettings.DEADLINE_VARIABLE
                            + " allows more");
                }
            } catch (ExecutionException e) {
                requireOpen();
                tally.crashes.incrementAndGet();
                LOG.warn("LibreOffice failed and is replaced: {}", String.valueOf(e.getCause()));
                if (++failures >= task.attempts()) {
                    throw failed("fails on the document, which may be damaged");
                }
            } catch (IOException e) {
                tally.crashes.incrementAndGet();
                if (++faults >= FAULTS_TO_GIVE_UP) {
                    throw unavailable(e);
                }
            }
        }
    }

    private byte @Nullable [] attempt(byte[] document, Task task)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        Office office = take();
        boolean reusable = false;
        long started = System.nanoTime();
        try {
            byte[] result = office.convert(document, task, settings.deadline());
            tally.conversions.incrementAndGet();
            reusable = office.conversions() < settings.conversionsPerProcess();
            return result;
        } finally {
            tally.took(Duration.ofNanos(System.nanoTime() - started));
            if (reusable) {
                idle.addFirst(office);
            } else {
                discard(office);
            }
        }
    }

    private synchronized Office take() throws IOException {
        requireOpen();
        for (Office office = idle.poll(); office != null; office = idle.poll()) {
            if (office.isAlive()) {
                return office;
            }
            tally.crashes.incrementAndGet();
            discard(office);
        }
        return start(Installation.executable(settings.home()));
    }

    private Office start(Path executable) throws IOException {
        requireOpen();
        Office office = new Office(new OfficeProcess(executable));
        all.add(office);
        tally.starts.incrementAndGet();
        return office;
    }

    private void discard(Office office) {
        office.kill();
        all.remove(office);
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw new OfficeUnavailableException("LibreOffice has been shut down", null);
        }
    }

    private static ProblemException failed(String what) {
        return new ProblemException(Code.CONVERSION_FAILED, "LibreOffice " + what);
    }

    private static OfficeUnavailableException unavailable(IOException cause) {
        return new OfficeUnavailableException(("LibreOffice cannot work: " + cause.getMessage()).strip(), cause);
    }
}
