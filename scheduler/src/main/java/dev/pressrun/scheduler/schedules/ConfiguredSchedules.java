package dev.pressrun.scheduler.schedules;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Brings the schedules under {@code pressrun.schedules} into the database at start-up. */
@Component
final class ConfiguredSchedules implements SmartInitializingSingleton {
    private static final String PREFIX = "pressrun.schedules";
    private static final Pattern HYPHEN = Pattern.compile("-(.)");

    private final Environment environment;
    private final Schedules schedules;

    ConfiguredSchedules(Environment environment, Schedules schedules) {
        this.environment = environment;
        this.schedules = schedules;
    }

    /** They are read as the API's JSON is, so that both have the same members and the same checks. */
    @Override
    public void afterSingletonsInstantiated() {
        Map<String, Object> configured = Binder.get(environment)
                .bind(PREFIX, Bindable.mapOf(String.class, Object.class))
                .orElseGet(Map::of);
        configured.forEach((name, members) -> {
            try {
                byte[] json = Json.write(asJson("", members)).getBytes(StandardCharsets.UTF_8);
                schedules.put(name, Json.read(json, Definition.class), true);
            } catch (Refusal | ProblemException e) {
                throw new IllegalArgumentException(PREFIX + "." + name + ": " + e.getMessage());
            }
        });
        schedules.retainConfigured(configured.keySet());
    }

    /** Spring gives a list as a map by index or as text with commas, and names with hyphens. */
    private Object asJson(String member, Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> members = new LinkedHashMap<>();
            map.forEach((key, inner) -> members.put(camelCase(key.toString()), asJson(key.toString(), inner)));
            return member.equals("formats") ? members.values() : members;
        }
        return member.equals("formats") ? List.of(value.toString().split(",", -1)) : value;
    }

    private static String camelCase(String name) {
        return HYPHEN.matcher(name)
                .replaceAll(hyphen -> Matcher.quoteReplacement(hyphen.group(1).toUpperCase(Locale.ROOT)));
    }
}
