package dev.pressrun.worker;

import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Listener;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.Lane;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.SmartLifecycle;

/** Takes jobs from the start of the service until it has drained. */
final class Shift implements SmartLifecycle {
    private final List<Listener> listeners = new ArrayList<>();
    private final Heartbeats heartbeats;
    private final Duration drain;
    private volatile boolean running;

    Shift(Brokers brokers, JobHandler handler, Heartbeats heartbeats, WorkerSettings settings) {
        this.heartbeats = heartbeats;
        this.drain = settings.drain();
        for (Lane lane : Lane.values()) {
            for (int slot = 1; slot <= settings.slots(lane); slot++) {
                listeners.add(new Listener(
                        lane.id() + "-" + slot, brokers, Topic.of(lane), delivery -> handler.handle(lane, delivery)));
            }
        }
    }

    @Override
    public void start() {
        running = true;
        listeners.forEach(Listener::start);
        heartbeats.start();
    }

    @Override
    public void stop() {
        Listener.stop(listeners, drain);
        heartbeats.stop();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
