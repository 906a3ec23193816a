package dev.pressrun.cli.deploy;

import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** What deploy/compose.yaml says. */
public final class Compose {
    static final JsonNode SERVICES = Yamls.inCheckout("deploy/compose.yaml").get("services");

    private Compose() {}

    public static String image(String service) {
        return SERVICES.get(service).get("image").asString();
    }

    /** Each secret from {@code .env} gets a value made of its name. */
    public static Map<String, String> environment(String service) {
        return SERVICES.get(service).get("environment").properties().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        variable -> variable.getValue().asString().replaceAll("\\$\\{(\\w+)[^}]*}", "value-of-$1")));
    }
}
