package dev.pressrun.engine.contract;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What one render has read and said. A question is relevant if, and only if, its path is on the trail. */
final class Trail {

    private final Set<String> paths = new LinkedHashSet<>();
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, Said> messages = new LinkedHashMap<>();
    private boolean muted;

    /** A message, with the variables in whose presence it was reached. */
    record Said(Question message, Map<String, ?> variables) {}

    void reach(String path) {
        paths.add(path);
    }

    void say(String path, Question message, Map<String, ?> variables) {
        messages.put(path, new Said(message, variables));
    }

    /** A component takes in all its fields at once, which says nothing of those that it will print. */
    <T> T inserting(String alias, Component component, Supplier<T> taking) {
        components.putIfAbsent(alias, component);
        return quietly(taking);
    }

    <T> T quietly(Supplier<T> reading) {
        boolean wasMuted = muted;
        muted = true;
        try {
            return reading.get();
        } finally {
            muted = wasMuted;
        }
    }

    boolean isMuted() {
        return muted;
    }

    Set<String> paths() {
        return paths;
    }

    Map<String, Component> components() {
        return components;
    }

    Map<String, Said> messages() {
        return messages;
    }
}
