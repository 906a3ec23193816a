package dev.pressrun.cli.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
    @TempDir
    Path root;

    @Test
    void aFolderHasOneUserAtATime() throws Exception {
        try (StateFolder first = StateFolder.lock(root)) {
            assertThatThrownBy(() -> StateFolder.lock(first.path("."))).hasMessageContaining("Another Pressrun");
        }
        StateFolder.lock(root).close();
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws Exception {
        Path notes =
                Files.writeString(Files.createDirectory(root.resolve("tmp")).resolve("notes.txt"), "mine");

        assertThatThrownBy(() -> StateFolder.lock(root)).hasMessageContaining("not Pressrun's");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void portsAndSecretsAreKeptUntilAPortIsTaken() throws Exception {
        try (StateFolder folder = StateFolder.lock(root)) {
            Identity first = Identity.settle(folder);
            assertThat(Identity.settle(folder)).isEqualTo(first);

            try (var stranger = new ServerSocket(first.s3Port(), 1, InetAddress.getLoopbackAddress())) {
                Identity moved = Identity.settle(folder);

                assertThat(moved.s3Port()).isNotEqualTo(stranger.getLocalPort());
                assertThat(moved)
                        .usingRecursiveComparison()
                        .ignoringFields("s3Port")
                        .isEqualTo(first);
            }
        }
    }

    @Test
    void aStrangerWithTheOldProcessNumberOfPostgresIsNotTouched() throws Exception {
        Process stranger = new ProcessBuilder("cat").start();
        try (StateFolder folder = StateFolder.lock(root)) {
            Path claim = folder.privateFolder("postgres").resolve("postmaster.pid");
            Files.writeString(claim, stranger.pid() + "\n");

            PostgresServer.clearRemains(folder);

            assertThat(claim).doesNotExist();
            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void uploadsThatACrashCutShortAreRemoved() throws Exception {
        try (StateFolder folder = StateFolder.lock(root)) {
            Path bucket = folder.privateFolder("objects").resolve("pressrun");
            Path files = Files.createDirectories(bucket.resolve("runs/r/files"));
            Path partial = Files.createFile(files.resolve("1.pdf-" + UUID.randomUUID()));
            Path whole = Files.createFile(files.resolve("1-" + UUID.randomUUID() + ".pdf"));
            Path input = Files.createFile(
                    Files.createDirectory(bucket.resolve("inputs")).resolve("export-" + UUID.randomUUID()));
            Files.createFile(folder.path("objects.open"));
            var server = new S3Server(folder, Identity.settle(folder));

            server.start();
            server.stop();

            assertThat(partial).doesNotExist();
            assertThat(whole).exists();
            assertThat(input).exists();
        }
    }
}
