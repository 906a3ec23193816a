package dev.pressrun.cli.embedded;

import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The three servers of one state folder, started side by side and stopped together. */
public final class EmbeddedServers implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(EmbeddedServers.class);

    private final Endpoints endpoints;
    private final List<Server> servers;

    private EmbeddedServers(Endpoints endpoints, List<Server> servers) {
        this.endpoints = endpoints;
        this.servers = servers;
    }

    /** Returns when all three answer. If one cannot start, none is left running. */
    public static EmbeddedServers start(StateFolder folder) throws IOException, InterruptedException {
        if (folder.path("").toString().contains(",")) {
            throw new Refusal("Kafka cannot keep its files under " + folder.path("")
                    + ", because the path has a comma. Give another folder with --dir.");
        }
        PostgresServer.clearRemains(folder);
        Identity identity = Identity.settle(folder);
        var all = new EmbeddedServers(
                identity.endpoints(),
                List.of(
                        new KafkaBroker(folder, identity),
                        new S3Server(folder, identity),
                        new PostgresServer(folder, identity)));
        all.startAll();
        return all;
    }

    private void startAll() throws InterruptedException {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Callable<Server>> starts =
                    servers.stream().map(EmbeddedServers::starting).toList();
            for (Future<Server> started : threads.invokeAll(starts)) {
                started.get();
            }
        } catch (ExecutionException e) {
            close();
            throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
        } finally {
            threads.shutdown();
        }
    }

    private static Callable<Server> starting(Server server) {
        return () -> {
            try {
                server.start();
                return server;
            } catch (Exception e) {
                log.error("{} did not start", server.name(), e);
                throw new Refusal(server.name() + " did not start: " + e.getMessage(), e);
            }
        };
    }

    public Endpoints endpoints() {
        return endpoints;
    }

    @Override
    public void close() {
        for (Server server : servers) {
            try {
                server.stop();
            } catch (Exception e) {
                log.warn("{} did not stop cleanly", server.name(), e);
            }
        }
    }
}
