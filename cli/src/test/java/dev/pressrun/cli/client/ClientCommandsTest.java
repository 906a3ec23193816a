package dev.pressrun.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Letters;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sound scheduler cannot be made to do, played by a server that answers from a script. */
class ClientCommandsTest {
    @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
    private record Answer(int status, byte[] body) {}

    private final Deque<Answer> script = new ArrayDeque<>();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Answer answer = script.remove();
            exchange.sendResponseHeaders(answer.status(), 0);
            exchange.getResponseBody().write(answer.body());
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource({"running, false, 0", "completed, true, 0", "halted, false, 1", "cancelled, true, 1", "failed, true, 2"})
    void theExitCodeTellsHowARunStands(String state, boolean ended, int exit) {
        answerRun(state, ended);

        assertThat(client("status", "r").exit()).isEqualTo(exit);
    }

    @Test
    void waitingSitsOutAnOutage() {
        answerRun("running", false);
        answer(503, "{\"detail\":\"the database is away\"}");
        answerRun("completed", true);

        Cli status = client("status", "r", "--wait");

        assertThat(status.exit()).isZero();
        assertThat(status.err()).contains("still waiting for run r");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.pdf", "a/../../outside.pdf"})
    void aFileNameCannotLeaveTheOutputFolder(String name) {
        answerRun("completed", true);
        script.add(new Answer(200, Letters.zip(Map.of(name, "x", "manifest.csv", ""))));

        Cli fetch = client("fetch", "r", "-o", folder.resolve("out").toString());

        assertThat(fetch.exit()).isEqualTo(2);
        assertThat(folder.resolve("outside.pdf")).doesNotExist();
    }

    @Test
    void aDownloadThatBreaksAnywhereIsReportedAndLeavesNoPartOfAFile() {
        byte[] zip = Letters.zip(Map.of("1.pdf", "first document", "2.pdf", "second document", "manifest.csv", "m"));
        int manifestStarts = new String(zip, StandardCharsets.ISO_8859_1).indexOf("manifest.csv");
        for (int length = 0; length < manifestStarts; length += 11) {
            Path out = folder.resolve("out" + length);
            answerRun("completed", true);
            script.add(new Answer(200, Arrays.copyOf(zip, length)));

            Cli fetch = client("fetch", "r", "-o", out.toString());

            assertThat(fetch.exit()).isEqualTo(2);
            assertThat(fetch.err()).contains("Fetch it again");
            if (out.toFile().exists()) {
                assertThat(out.toFile().listFiles())
                        .allSatisfy(file -> assertThat(file).content().endsWith(" document"));
            }
        }
    }

    @Test
    void aServerOfAnotherKindIsCalledThat() {
        answer(200, "<html>It works</html>");

        assertThat(client("runs").err()).contains("does not answer like a Pressrun scheduler");
    }

    @Test
    void whenNothingListensTheMessageSaysWhatToStart() {
        server.stop(0);

        Cli runs = client("runs");

        assertThat(runs.exit()).isEqualTo(2);
        assertThat(runs.err()).contains("pressrun up").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ftp://localhost", "http://", "two words", "localhost:99999"})
    void aMalformedAddressIsRefused(String address) {
        assertThat(Cli.run("runs", "--server", address).err()).startsWith("--server takes an address");
    }

    private void answerRun(String state, boolean ended) {
        answer(200, "{\"id\":\"r\",\"state\":\"%s\",\"ended\":%s,\"records\":2}".formatted(state, ended));
    }

    private void answer(int status, String body) {
        script.add(new Answer(status, body.getBytes(StandardCharsets.UTF_8)));
    }

    private Cli client(String... arguments) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1, Object[].class);
        all[arguments.length] = "--server=127.0.0.1:" + server.getAddress().getPort();
        return Cli.run(all);
    }
}
