package dev.pressrun.cli.manual;

import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/**
 * A setting that the code reads.
 *
 * @param name with {@code NAME} for a word of the operator's, and a final {@code *} for any more words
 * @param byDefault empty if the code states none
 */
public record Setting(String name, String byDefault) {
    static final List<Setting> ALL = find();

    /** Whether Spring binds this environment variable to a setting of ours. */
    public static boolean isSetBy(String variable) {
        return ALL.stream()
                .map(setting -> setting.name()
                        .replace("NAME", "[^_]+")
                        .toUpperCase(Locale.ROOT)
                        .replace(".", "_")
                        .replace("-", "_?")
                        .replace("*", ".+"))
                .anyMatch(variable::matches);
    }

    private static List<Setting> find() {
        List<Setting> all = new ArrayList<>();
        // These are bound by hand, to what the API takes.
        all.add(new Setting("pressrun.schedules.NAME.*", ""));
        var scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));
        for (String module : List.of("common", "scheduler", "worker")) {
            for (BeanDefinition found : scanner.findCandidateComponents("dev.pressrun." + module)) {
                Class<?> type = ClassUtils.resolveClassName(found.getBeanClassName(), null);
                addMembers(
                        AnnotationUtils.findAnnotation(type, ConfigurationProperties.class)
                                .prefix(),
                        type,
                        all);
            }
            addPlaceholders(Program.checkout().resolve(module + "/src/main"), all);
        }
        return all;
    }

    private static void addMembers(String prefix, Class<?> type, List<Setting> all) {
        RecordComponent[] members = type.getRecordComponents();
        for (int i = 0; i < members.length; i++) {
            String name = prefix + "."
                    + members[i].getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
            if (members[i].getType().isRecord()) {
                addMembers(name, members[i].getType(), all);
            } else if (members[i].getType() != Map.class) {
                all.add(new Setting(
                        name, defaultIn(type.getDeclaredConstructors()[0].getParameterAnnotations()[i])));
            } else if (((ParameterizedType) members[i].getGenericType()).getActualTypeArguments()[1]
                            instanceof Class<?> value
                    && value.isRecord()) {
                addMembers(name + ".NAME", value, all);
            } else {
                all.add(new Setting(name + ".*", ""));
            }
        }
    }

    private static String defaultIn(Annotation[] annotations) {
        return Stream.of(annotations)
                .filter(DefaultValue.class::isInstance)
                .map(annotation -> String.join(",", ((DefaultValue) annotation).value()))
                .findFirst()
                .orElse("");
    }

    private static void addPlaceholders(Path sources, List<Setting> all) {
        Pattern placeholder = Pattern.compile("\\$\\{(pressrun\\.[a-z.-]+)");
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file :
                    files.filter(it -> it.toString().matches(".*\\.(java|yml)")).toList()) {
                placeholder
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> all.add(new Setting(found.group(1), "")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
