package dev.pressrun.engine.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jodconverter.core.office.OfficeException;
import org.jodconverter.local.LocalConverter;
import org.jodconverter.local.office.ExistingProcessAction;
import org.jodconverter.local.office.LocalOfficeManager;

/** JODConverter's own pool, a process a core and never restarted, converting one finished document at a time. */
final class PoolPeer implements AutoCloseable {
    private final LocalOfficeManager pool;
    private final ExecutorService callers;

    PoolPeer(int processes, Path folder) throws IOException, OfficeException {
        int[] ports = new int[processes];
        for (int i = 0; i < processes; i++) {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                ports[i] = free.getLocalPort();
            }
        }
        pool = LocalOfficeManager.builder()
                .portNumbers(ports)
                .workingDir(folder.toFile())
                .maxTasksPerProcess(0)
                .taskQueueTimeout(120_000L)
                .existingProcessAction(ExistingProcessAction.FAIL)
                .startFailFast(true)
                .build();
        pool.start();
        callers = Executors.newFixedThreadPool(processes);
    }

    /** Documents a second, after a quarter of them have been converted to warm up. */
    double rate(List<Path> documents) throws Exception {
        convert(documents.subList(0, Math.min(documents.size(), 4 + documents.size() / 4)));
        long began = System.nanoTime();
        convert(documents);
        return documents.size() * 1e9 / (System.nanoTime() - began);
    }

    private void convert(List<Path> documents) throws Exception {
        List<Callable<Path>> conversions = new ArrayList<>();
        for (Path docx : documents) {
            Path pdf = Path.of(docx + ".pdf");
            conversions.add(() -> {
                LocalConverter.make(pool)
                        .convert(docx.toFile())
                        .to(pdf.toFile())
                        .execute();
                return pdf;
            });
        }
        for (Future<Path> conversion : callers.invokeAll(conversions)) {
            conversion.get();
        }
    }

    @Override
    public void close() throws OfficeException {
        callers.shutdown();
        pool.stop();
    }
}
