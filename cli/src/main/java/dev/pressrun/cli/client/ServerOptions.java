package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which scheduler to talk to, and as whom. */
final class ServerOptions {

    @Option(
            names = "--server",
            paramLabel = "URL",
            defaultValue = "${env:PRESSRUN_SERVER:-http://127.0.0.1:8080}",
            description = "The scheduler. Default: PRESSRUN_SERVER, or else http://127.0.0.1:8080.")
    private String server = "";

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "An API key or an OIDC access token. Default: PRESSRUN_KEY, which other users cannot see.")
    private @Nullable String key = System.getenv("PRESSRUN_KEY");

    Api api() {
        String given = key == null || key.isBlank() ? null : key.strip();
        if (given != null && !given.matches("[!-~]+")) {
            throw new Refusal("The key has a space or a letter outside ASCII, so it is not one that a server accepts.");
        }
        return new Api(address(), given);
    }

    private URI address() {
        try {
            var uri = new URI((server.contains("://") ? server : "http://" + server).replaceFirst("/+$", ""));
            if (uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getScheme().matches("https?")) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw notAnAddress(e);
        }
        throw notAnAddress(null);
    }

    private Refusal notAnAddress(@Nullable Exception cause) {
        return new Refusal("--server takes an address such as http://127.0.0.1:8080, not \"" + server + "\".", cause);
    }
}
