package dev.pressrun.cli.serve;

import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.embedded.StateFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** The settings with which another worker joins. They go in a file, because any user can read a command line. */
record JoinFile(Path path, Map<String, Object> settings) {

    static JoinFile write(StateFolder folder, Map<String, Object> shared) throws IOException {
        Map<String, Object> settings = new TreeMap<>(shared);
        settings.remove("pressrun.worker.id");
        // Each worker has a port for its health and metrics; any number of them must be able to start here.
        settings.put("server.port", "0");
        settings.put("server.address", Loopback.HOST);
        var properties = new Properties();
        properties.putAll(settings);
        var bytes = new ByteArrayOutputStream();
        properties.store(bytes, "Settings for 'pressrun worker --config'; rewritten at each start");
        return new JoinFile(folder.writeSecret("worker.properties", bytes.toByteArray()), settings);
    }

    void describe(PrintWriter out) {
        out.println("Add a worker on this machine:");
        out.println("  pressrun worker --config " + quoted(path.toString()));
        out.println("That file holds these settings:");
        settings.forEach((name, value) -> out.println("  " + name + "="
                + (name.matches(".*(secret|password|jaas|\\.headers\\.|keystore\\.key).*")
                        ? "(see the file)"
                        : value)));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
