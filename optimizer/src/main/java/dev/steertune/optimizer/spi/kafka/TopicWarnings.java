package dev.steertune.optimizer.spi.kafka;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Finds topic settings that can lose or delay records. What the user may not describe is not checked. */
public final class TopicWarnings {
    private TopicWarnings() {}

    /** The warnings for topics that exist, as lines for the user. */
    public static List<String> of(Broker broker, Topic... topics) {
        return broker.ask(admin -> {
            List<String> warnings = new ArrayList<>();
            try {
                replication(broker, admin, topics).ifPresent(warnings::add);
                if (List.of(topics).contains(Topic.EVENTS)) {
                    retention(broker, admin).ifPresent(warnings::add);
                }
            } catch (ExecutionException e) {
                // A topic that was just created may be unknown to the broker that answers.
                if (!(e.getCause() instanceof AuthorizationException
                        || e.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw e;
                }
            }
            return warnings;
        });
    }

    private static Optional<String> replication(Broker broker, Admin admin, Topic... topics)
            throws ExecutionException, InterruptedException {
        // The cluster lists only live brokers; the replicas also name those that are down.
        Set<Integer> brokers = new HashSet<>();
        admin.describeCluster().nodes().get().forEach(node -> brokers.add(node.id()));
        Set<String> unreplicated = new TreeSet<>();
        List<String> names = Stream.of(topics).map(broker::name).toList();
        for (TopicDescription topic :
                admin.describeTopics(names).allTopicNames().get().values()) {
            for (TopicPartitionInfo partition : topic.partitions()) {
                partition.replicas().forEach(node -> brokers.add(node.id()));
                if (partition.replicas().size() == 1) {
                    unreplicated.add(topic.name());
                }
            }
        }
        if (brokers.size() == 1 || unreplicated.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "warning: the cluster has " + brokers.size() + " brokers, but these topics have one replica, so one"
                        + " failed broker takes a part of them offline: " + String.join(", ", unreplicated)
                        + ". Add replicas with kafka-reassign-partitions.sh, and raise the brokers' default.replication.factor.");
    }

    private static Optional<String> retention(Broker broker, Admin admin)
            throws ExecutionException, InterruptedException {
        Config events = config(admin, broker.name(Topic.EVENTS));
        Config chunks = config(admin, broker.name(Topic.PARCELS));
        if (millis(events, "retention.ms") + millis(events, "segment.ms") <= millis(chunks, "retention.ms")) {
            return Optional.empty();
        }
        return Optional.of("warning: an event in " + broker.name(Topic.EVENTS) + " can outlive its chunks in "
                + broker.name(Topic.PARCELS)
                + ". Keep the first topic's retention.ms plus segment.ms below the second's retention.ms; with the default"
                + " retentions, set segment.ms=" + Topic.MAX_SEGMENT.toMillis() + " with kafka-configs.sh.");
    }

    private static Config config(Admin admin, String topic) throws ExecutionException, InterruptedException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return admin.describeConfigs(List.of(resource)).all().get().getOrDefault(resource, new Config(List.of()));
    }

    /** Infinite for "no limit", and 0 for a setting that this kind of broker lacks. */
    private static double millis(Config config, String name) {
        ConfigEntry entry = config.get(name);
        double millis = entry == null || entry.value() == null ? 0 : Double.parseDouble(entry.value());
        return millis < 0 ? Double.POSITIVE_INFINITY : millis;
    }
}
