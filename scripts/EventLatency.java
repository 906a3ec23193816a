import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The client of bench-events. It sends by the clock and not in answer to completions, so a stall counts in full. */
final class EventLatency {
    private static final long INTERVAL_MILLIS = 500;
    private static final String EVENT = """
            {"id": "%s", "template": "renewal", "options": {"formats": ["pdf"]},
             "record": {"member_no": "E%d", "first_name": "Ada", "last_name": "Quill", "street": "4 Weir Lane",
                        "town": "Marl End", "postcode": "WM7 2AB", "plan": "Patron", "fee": 240, "gift": 10,
                        "joined": 2012, "visits": 14, "renews_on": "2 March 2027", "direct_debit": true}}""";

    /** Takes the broker, the number of events and a label. */
    public static void main(String[] args) {
        Map<String, Object> client = Map.of("bootstrap.servers", args[0]);
        int events = Integer.parseInt(args[1]);
        Map<String, Long> due = new ConcurrentHashMap<>();
        List<Long> millis = new ArrayList<>();
        var clock = Executors.newSingleThreadScheduledExecutor();
        try (var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer());
                var consumer = new KafkaConsumer<>(client, new StringDeserializer(), new StringDeserializer())) {
            var completions = new TopicPartition("pressrun.completions", 0);
            consumer.assign(List.of(completions));
            consumer.position(completions);
            producer.partitionsFor("pressrun.requests");
            for (int i = 0; i < events; i++) {
                String id = UUID.randomUUID().toString();
                var event = new ProducerRecord<>("pressrun.requests", id, EVENT.formatted(id, i));
                due.put(id, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(i * INTERVAL_MILLIS));
                clock.schedule(() -> producer.send(event), i * INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
            }
            while (!due.isEmpty()) {
                var arrived = consumer.poll(Duration.ofMinutes(1));
                if (arrived.isEmpty()) {
                    throw new IllegalStateException(due.size() + " events got no completion");
                }
                for (var completion : arrived) {
                    if (!completion.value().contains("\"rendered\"")) {
                        throw new IllegalStateException(completion.value());
                    }
                    Long sent = due.remove(completion.key());
                    if (sent != null) {
                        millis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sent));
                    }
                }
            }
        } finally {
            clock.shutdownNow();
        }
        millis.sort(null);
        System.out.printf(
                "%s: %d events, median %d ms, p99 %d ms, slowest %d ms%n",
                args[2], events, rank(millis, 0.5), rank(millis, 0.99), rank(millis, 1));
    }

    private static long rank(List<Long> sorted, double share) {
        return sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }
}
