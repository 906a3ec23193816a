package dev.pressrun.common.kafka;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What was found and set up on the brokers.
 *
 * @param shared whether jobs go through share groups
 * @param partitions of each job topic
 */
record Layout(boolean shared, Map<Topic, Integer> partitions) {
    private static final Logger LOG = LoggerFactory.getLogger(Layout.class);

    /** The first metadata version of Kafka 4.2. Share groups before it cannot renew a lock. */
    private static final int RENEWING_METADATA_VERSION = 28;

    /** Creates the topics and group settings that are absent. Any number of services may do so at once. */
    static Layout establish(Admin admin, KafkaSettings settings) throws ExecutionException, InterruptedException {
        boolean shared =
                switch (settings.group()) {
                    case SHARE -> true;
                    case CLASSIC -> false;
                    case AUTO -> hasShareGroups(admin);
                };
        // In a share group one partition is one queue for all; with more, a job could wait while a worker idles.
        Map<Topic, Integer> partitions = createTopics(admin, settings, shared ? 1 : settings.partitions());
        if (shared) {
            configureGroup(admin, settings, Topic.JOBS);
            configureGroup(admin, settings, Topic.EVENT_JOBS);
        }
        LOG.info("Jobs go through {} groups at {}", shared ? "share" : "classic", settings);
        return new Layout(shared, partitions);
    }

    private static boolean hasShareGroups(Admin admin) throws ExecutionException, InterruptedException {
        Map<String, FinalizedVersionRange> features =
                admin.describeFeatures().featureMetadata().get().finalizedFeatures();
        return level(features.get("share.version")) >= 1
                && level(features.get("metadata.version")) >= RENEWING_METADATA_VERSION;
    }

    private static int level(@Nullable FinalizedVersionRange feature) {
        return feature == null ? 0 : feature.maxVersionLevel();
    }

    private static Map<Topic, Integer> createTopics(Admin admin, KafkaSettings settings, int jobPartitions)
            throws ExecutionException, InterruptedException {
        // Asking first lets a service without the right to create topics use those that an operator made.
        Set<String> present = admin.listTopics().names().get();
        List<NewTopic> absent = Stream.of(Topic.values())
                .filter(topic -> !present.contains(settings.name(topic)))
                .map(topic -> new NewTopic(
                        settings.name(topic), Optional.of(topic.holdsJobs() ? jobPartitions : 1), Optional.empty()))
                .toList();
        for (Future<Void> creation : admin.createTopics(absent).values().values()) {
            tolerating(TopicExistsException.class, creation);
        }
        Map<Topic, Integer> partitions = new EnumMap<>(Topic.class);
        for (Topic topic : List.of(Topic.JOBS, Topic.EVENT_JOBS)) {
            String name = settings.name(topic);
            partitions.put(topic, present.contains(name) ? partitionsOf(admin, name) : jobPartitions);
        }
        return partitions;
    }

    private static int partitionsOf(Admin admin, String topic) throws ExecutionException, InterruptedException {
        return admin.describeTopics(List.of(topic)).allTopicNames().get().values().stream()
                .mapToInt(found -> found.partitions().size())
                .sum();
    }

    private static void configureGroup(Admin admin, KafkaSettings settings, Topic topic)
            throws ExecutionException, InterruptedException {
        ConfigResource group = new ConfigResource(ConfigResource.Type.GROUP, settings.shareGroupOf(topic));
        // A new share group starts at the latest offset, and would never see the jobs that came before it.
        set(admin, group, "share.auto.offset.reset", "earliest").get();
        String lock = Long.toString(settings.lock().toMillis());
        if (!tolerating(
                InvalidConfigurationException.class, set(admin, group, "share.record.lock.duration.ms", lock))) {
            LOG.warn("pressrun.kafka.lock is outside the brokers' bounds, so their own lock time holds");
        }
    }

    private static Future<Void> set(Admin admin, ConfigResource resource, String name, String value) {
        AlterConfigOp change = new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
        return admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all();
    }

    private static boolean tolerating(Class<? extends Throwable> refusal, Future<Void> request)
            throws ExecutionException, InterruptedException {
        try {
            request.get();
            return true;
        } catch (ExecutionException e) {
            if (!refusal.isInstance(e.getCause())) {
                throw e;
            }
            return false;
        }
    }
}
