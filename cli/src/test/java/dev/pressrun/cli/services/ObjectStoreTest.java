package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.cli.embedded.Endpoints;
import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.storage.StorageSettings;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObjectStoreTest {
    private final Endpoints servers = TestServers.shared();
    private final ObjectStore store = storeWith(servers.s3SecretKey());

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void ofWritersThatRaceExactlyOneWins() {
        List<Integer> winners = IntStream.range(0, 16)
                .parallel()
                .filter(writer -> store.putIfAbsent("result", Samples.utf8("w" + writer), "text/plain"))
                .boxed()
                .toList();

        assertThat(winners).hasSize(1);
        assertThat(store.require("result")).asString(StandardCharsets.UTF_8).isEqualTo("w" + winners.get(0));
    }

    @Test
    void keysWithAwkwardCharactersAreListedCopiedAndDeleted() {
        String key = "a/Müller & Söhne+1 100%;#?.pdf";
        try (Spool content = Spool.of(out -> out.write(new byte[6 << 20]))) {
            store.put(key, content, "application/pdf");
        }

        assertThat(store.list("a/")).containsExactly(key);
        assertThat(store.copy(key, "b/copy")).isTrue();
        store.deleteAll("a/");

        assertThat(store.read(key)).isEmpty();
        assertThat(store.copy(key, "b/other")).isFalse();
        assertThat(store.size("b/copy")).contains(6L << 20);
    }

    @Test
    void anObjectMayBeLargerThanAServerHoldsInMemory() {
        try (Spool content = Spool.of(out -> {
            for (int megabyte = 0; megabyte < 140; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        })) {
            store.put("large", content, "application/zip");
        }

        assertThat(store.size("large")).contains(140L << 20);
        store.deleteAll("large");
    }

    @Test
    void aServerThatAsksForNoKeysTakesEveryKindOfUpload(@TempDir Path folder) throws Exception {
        S3Proxy open = S3Proxy.builder()
                .blobStore(new FilesystemNio2BlobStore(folder.toString()))
                .endpoint(URI.create("http://127.0.0.1:0"))
                .build();
        open.start();
        try (var anonymous = new ObjectStore(
                        new StorageSettings("http://127.0.0.1:" + open.getPort(), "open", "", "", "us-east-1"));
                Spool spooled = Spool.of(out -> out.write(Samples.utf8("c")))) {
            anonymous.put("a", Samples.utf8("a"), "text/plain");
            assertThat(anonymous.putIfAbsent("b", Samples.utf8("b"), "text/plain"))
                    .isTrue();
            assertThat(anonymous.putIfAbsent("b", Samples.utf8("x"), "text/plain"))
                    .isFalse();
            anonymous.put("c", spooled, "text/plain");
            anonymous.copy("c", "d");

            assertThat(anonymous.list(""))
                    .map(key -> new String(anonymous.require(key), StandardCharsets.UTF_8))
                    .containsExactly("a", "b", "c", "c");
        } finally {
            open.stop();
        }
    }

    @Test
    void listingAndDeletingGoPastTheServersFirstPage() {
        IntStream.range(0, 1_010).parallel().forEach(n -> store.put("many/" + n, new byte[1], "text/plain"));

        assertThat(store.list("many/")).hasSize(1_010);
        store.deleteAll("many/", key -> !key.equals("many/5"));

        assertThat(store.list("many/")).containsExactly("many/5");
    }

    @Test
    void wrongCredentialsAreAnOutageThatNamesTheSettings() {
        try (ObjectStore refused = storeWith("wrong")) {
            assertThatThrownBy(() -> refused.read("any"))
                    .isInstanceOf(Outage.class)
                    .hasMessageContaining("pressrun.storage");
        }
    }

    private ObjectStore storeWith(String secret) {
        return new ObjectStore(new StorageSettings(
                servers.s3Endpoint(), "b" + UUID.randomUUID(), servers.s3AccessKey(), secret, "us-east-1"));
    }
}
