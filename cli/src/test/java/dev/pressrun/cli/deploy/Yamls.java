package dev.pressrun.cli.deploy;

import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** YAML as trees that take JSON pointers. */
final class Yamls {

    private Yamls() {}

    static List<JsonNode> documents(String text) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        return StreamSupport.stream(new Yaml(options).loadAll(text).spliterator(), false)
                .filter(Objects::nonNull)
                .map(JsonMapper.shared()::<JsonNode>valueToTree)
                .toList();
    }

    static JsonNode inCheckout(String path) {
        try {
            return documents(Files.readString(Program.checkout().resolve(path))).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
