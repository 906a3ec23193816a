package dev.pressrun.cli.deploy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import dev.pressrun.cli.system.Program;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** The chart, rendered by Helm for one of the files in its {@code ci} folder. */
record Release(List<JsonNode> objects) {
    static final Path CHART = Program.checkout().resolve("helm/pressrun");

    static Release of(String values) {
        return of(values, Map.of());
    }

    static Release of(String values, Map<String, Object> changes) {
        return of(CHART, "letters", values, changes);
    }

    static Release of(Path chart, String name, String values, Map<String, Object> changes) {
        TemplateCommand command = Helm.template(chart.toString())
                .withName(name)
                .withNamespace("office")
                .withKubeVersion("1.33.0")
                .withValuesFile(valuesFile(values));
        changes.forEach(command::set);
        return new Release(Yamls.documents(command.call()));
    }

    static Path valuesFile(String values) {
        return CHART.resolve("ci/" + values + "-values.yaml");
    }

    List<String> kinds() {
        return objects.stream().map(object -> object.get("kind").asString()).toList();
    }

    JsonNode get(String kind, String component) {
        return objects.stream()
                .filter(object -> object.get("kind").asString().equals(kind))
                .filter(object -> object.at("/metadata/name").asString().endsWith("-" + component))
                .findFirst()
                .orElseThrow();
    }

    JsonNode pod(String role) {
        return get("Deployment", role).at("/spec/template/spec");
    }

    JsonNode container(String role) {
        return pod(role).at("/containers/0");
    }

    /** As the kubelet would make it, given the value behind each {@code secretKeyRef}. */
    Map<String, String> environment(String role, Function<JsonNode, String> secrets) {
        Map<String, String> environment = new LinkedHashMap<>();
        for (JsonNode variable : container(role).get("env")) {
            environment.put(
                    variable.get("name").asString(),
                    variable.has("value")
                            ? variable.get("value").stringValue().replace("$$", "$")
                            : secrets.apply(variable.at("/valueFrom/secretKeyRef")));
        }
        return environment;
    }
}
