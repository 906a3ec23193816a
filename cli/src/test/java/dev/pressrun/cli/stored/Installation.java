package dev.pressrun.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Http;
import dev.pressrun.cli.system.Topics;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.StorageSettings;
import dev.pressrun.scheduler.SchedulerApplication;
import dev.pressrun.worker.WorkerApplication;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.ConfigurableApplicationContext;

/** A database, a bucket and topics of its own, which can be turned into a set of files and back. */
final class Installation implements AutoCloseable {
    private final Map<String, Object> settings = TestServers.isolatedSettings();
    private final Binder binder = new Binder(new MapConfigurationPropertySource(settings));
    private final KafkaSettings kafka = binder.bindOrCreate("pressrun.kafka", KafkaSettings.class);
    private final ObjectStore store = new ObjectStore(binder.bindOrCreate("pressrun.storage", StorageSettings.class));
    private final Brokers brokers = new Brokers(kafka);

    private Http api;

    Installation() {
        settings.putAll(Map.of("server.port", 0, "pressrun.runs.job-size", 4, "pressrun.worker.id", "worker"));
        // A job's old message must do by itself; the scheduler is not to send a new one in its place.
        settings.put("pressrun.runs.lost-after", "36500d");
    }

    ConfigurableApplicationContext startScheduler() {
        ConfigurableApplicationContext scheduler = SchedulerApplication.start(settings);
        api = new Http("http://127.0.0.1:" + scheduler.getEnvironment().getProperty("local.server.port"));
        return scheduler;
    }

    ConfigurableApplicationContext startWorker() {
        return WorkerApplication.embed(settings, new SimpleMeterRegistry());
    }

    Http api() {
        return api;
    }

    Cli command(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--server=" + api.url()))
                .toArray());
    }

    void request(String json) {
        brokers.send(Topic.REQUESTS, "client", json.getBytes(UTF_8));
    }

    Map<String, byte[]> save() throws Exception {
        Map<String, byte[]> files = new TreeMap<>();
        new Tables(settings).dump().forEach((name, content) -> files.put("database/" + name, content));
        store.list("").forEach(key -> files.put("bucket/" + key, store.require(key)));
        for (Topic topic : Topic.values()) {
            int number = 0;
            for (var message : Topics.read(TestServers.shared(), kafka.name(topic))) {
                String name = String.format(Locale.ROOT, "messages/%s/%03d.json", topic.id(), ++number);
                files.put(name, message.value());
            }
        }
        return files;
    }

    /** No group has read any of the messages, so each is delivered once more. */
    void load(Map<String, byte[]> files) throws Exception {
        new Tables(settings).restore(below("database/", files));
        below("bucket/", files).forEach((key, content) -> store.put(key, content, "application/octet-stream"));
        for (Topic topic : Topic.values()) {
            below("messages/" + topic.id() + "/", files).forEach((name, body) -> brokers.send(topic, "stored", body));
        }
    }

    static Map<String, byte[]> below(String folder, Map<String, byte[]> files) {
        Map<String, byte[]> inside = new TreeMap<>();
        files.forEach((name, content) -> {
            if (name.startsWith(folder)) {
                inside.put(name.substring(folder.length()), content);
            }
        });
        return inside;
    }

    @Override
    public void close() {
        brokers.close();
        store.close();
    }
}
