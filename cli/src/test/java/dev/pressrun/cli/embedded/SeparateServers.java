package dev.pressrun.cli.embedded;

import dev.pressrun.cli.system.Processes;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The embedded servers, each as a process of its own, so that one can be killed while the others run. */
public final class SeparateServers {
    public static final String KAFKA = "kafka";
    public static final String S3 = "s3";

    private final StateFolder folder;
    private final Identity identity;
    private final PostgresServer postgres;
    private final Map<String, Program> programs = new HashMap<>();
    private int starts;

    public SeparateServers(Path root) throws Exception {
        folder = StateFolder.lock(root);
        identity = Identity.settle(folder);
        postgres = new PostgresServer(folder, identity);
        launch(KAFKA);
        launch(S3);
        postgres.start();
        programs.values().forEach(program -> program.awaitOutput("is ready"));
    }

    public Endpoints endpoints() {
        return identity.endpoints();
    }

    /** Where the objects of a bucket lie as files. */
    public Path bucket(String name) {
        return folder.path("objects").resolve(name);
    }

    public void stop(String server, boolean kill) throws InterruptedException {
        if (kill) {
            programs.get(server).kill();
        } else {
            programs.get(server).terminate();
        }
    }

    public void start(String server) throws IOException {
        launch(server).awaitOutput("is ready");
    }

    public void stopPostgres(boolean kill) throws Exception {
        if (kill) {
            ProcessHandle main = PostgresServer.running(folder.path("postgres")).orElseThrow();
            List<ProcessHandle> all =
                    Stream.concat(Stream.of(main), main.descendants()).toList();
            all.forEach(ProcessHandle::destroyForcibly);
            Processes.awaitEnd(all);
        }
        postgres.stop();
    }

    public void startPostgres() throws Exception {
        PostgresServer.clearRemains(folder);
        postgres.start();
    }

    public void stopAll() throws Exception {
        programs.values().forEach(Program::kill);
        postgres.stop();
        folder.close();
    }

    private Program launch(String server) throws IOException {
        Path log = folder.privateFolder("logs").resolve(server + "-" + ++starts + ".log");
        Program program = Program.start(log, Program.java(SeparateServers.class, List.of(), server, folder.path("")));
        programs.put(server, program);
        return program;
    }

    /** Runs one server on a folder whose lock the parent holds. */
    public static void main(String[] args) throws Exception {
        var folder = new StateFolder(Path.of(args[1]), () -> {});
        Identity identity = Identity.stored(folder);
        Server server = args[0].equals(KAFKA) ? new KafkaBroker(folder, identity) : new S3Server(folder, identity);
        server.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                server.stop();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }));
        System.out.println(server.name() + " is ready");
        System.in.readAllBytes();
        System.exit(0);
    }
}
