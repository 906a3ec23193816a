package dev.pressrun.engine.bundle;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * The folders that a config names as {@code COMPONENT_SOURCES}, seen as part of {@code components/}. They may lie outside
 * the template's folder, so only a template on the user's own disk has them, and only for the files of components.
 */
record SharedComponents(List<DiskStore> sources) implements Store {

    private static final String KEY = "COMPONENT_SOURCES";
    private static final String FOLDER = "components/";
    private static final Set<String> KINDS = Set.of("md", "html", "docx", "yml", "yaml");

    static SharedComponents of(DiskStore template) {
        List<DiskStore> sources = new ArrayList<>();
        for (String config : List.of("config.yml", "config.yaml")) {
            byte[] content = template.read(config);
            for (Object folder : content == null ? List.of() : named(new String(content, StandardCharsets.UTF_8))) {
                sources.add(open(template.root(), String.valueOf(folder), config));
            }
        }
        return new SharedComponents(sources);
    }

    @Override
    public byte @Nullable [] read(String path) {
        String name = InnerPath.of(path);
        if (name == null || !name.startsWith(FOLDER) || !isShared(name)) {
            return null;
        }
        return sources.stream()
                .map(source -> source.read(name.substring(FOLDER.length())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<String> list(String folder) {
        String name = InnerPath.of(folder);
        String prefix = name == null || name.isEmpty() ? "" : name + "/";
        return sources.stream()
                .flatMap(source -> name == null ? Stream.empty() : source.list("").stream())
                .map(path -> FOLDER + path)
                .filter(path -> path.startsWith(prefix) && isShared(path))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<?> named(String config) {
        try {
            Object value = config.contains(KEY)
                            && new Yaml(new SafeConstructor(new LoaderOptions())).load(config) instanceof Map<?, ?> top
                    ? top.get(KEY)
                    : null;
            return value instanceof List<?> folders
                    ? folders
                    : Stream.ofNullable(value).toList();
        } catch (YAMLException e) {
            // The contract reports a malformed config, with its line.
            return List.of();
        }
    }

    private static DiskStore open(Path root, String folder, String config) {
        try {
            if (Files.isDirectory(root.resolve(folder))) {
                return new DiskStore(root.resolve(folder).toRealPath(), Set.of());
            }
        } catch (IOException | InvalidPathException e) {
            throw unusable(folder + ", which cannot be read: " + e.getMessage(), config);
        }
        throw unusable(folder + ", which is not a folder", config);
    }

    private static ProblemException unusable(String what, String config) {
        return new ProblemException(Code.FILE_UNUSABLE, KEY + " names " + what, new Place(config, "", ""));
    }

    private static boolean isShared(String path) {
        return KINDS.contains(InnerPath.extension(path)) || Companions.PICTURES.contains(InnerPath.extension(path));
    }
}
