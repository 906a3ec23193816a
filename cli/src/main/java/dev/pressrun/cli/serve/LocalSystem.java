package dev.pressrun.cli.serve;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.cli.embedded.EmbeddedServers;
import dev.pressrun.cli.embedded.Endpoints;
import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.embedded.StateFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** The embedded servers, a scheduler and a worker in this process. They stop in the reverse order, also on a signal. */
final class LocalSystem implements AutoCloseable {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    /** What a user needs to know of a running system. */
    record Running(String url, Path log, JoinFile join) {}

    LocalSystem() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "pressrun-stop"));
    }

    /** Has something closed after all that is started later. */
    synchronized <T extends AutoCloseable> T own(T part) {
        started.push(part);
        return part;
    }

    /** Port 0 stands for any free one. */
    synchronized Running start(Path dir, int port, String... arguments) throws IOException, InterruptedException {
        StateFolder folder = own(StateFolder.lock(dir));
        if (port != 0 && !Loopback.isFree(port)) {
            throw new Refusal("Port " + port + " is in use or not allowed. Give another with --port.");
        }
        Path log = folder.privateFolder("logs").resolve("pressrun.log");
        LogFile.open(log);
        Endpoints endpoints = own(EmbeddedServers.start(folder)).endpoints();

        Map<String, Object> settings = quiet(endpoints.schedulerSettings());
        settings.put("server.port", port);
        settings.put("server.tomcat.basedir", folder.emptyFolder("tmp").toString());
        ConfigurableApplicationContext scheduler = own(Services.scheduler(settings, arguments));

        Map<String, Object> shared = sharedSettings(scheduler.getEnvironment());
        own(Services.workerBeside(scheduler, quiet(new TreeMap<>(shared))));
        String url =
                "http://" + Loopback.HOST + ":" + scheduler.getEnvironment().getProperty("local.server.port");
        return new Running(url, log, JoinFile.write(folder, shared));
    }

    private static Map<String, Object> quiet(Map<String, Object> settings) {
        settings.put("spring.main.banner-mode", "off");
        settings.put("spring.main.register-shutdown-hook", false);
        settings.put("logging.register-shutdown-hook", false);
        return settings;
    }

    /** What the scheduler ended up with, from whichever source, of the settings that concern a worker. */
    private static Map<String, Object> sharedSettings(Environment scheduler) {
        Map<String, Object> shared = new TreeMap<>();
        for (String group :
                new String[] {"pressrun.kafka", "pressrun.storage", "pressrun.worker", "pressrun.tracing"}) {
            Binder.get(scheduler)
                    .bind(group, Bindable.mapOf(String.class, String.class))
                    .ifBound(values -> values.forEach((name, value) -> shared.put(group + "." + name, value)));
        }
        return shared;
    }

    @Override
    public synchronized void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LoggerFactory.getLogger(LocalSystem.class).warn("A part did not stop cleanly", e);
            }
        }
    }
}
