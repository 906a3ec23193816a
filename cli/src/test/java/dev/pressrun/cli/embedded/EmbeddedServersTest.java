package dev.pressrun.cli.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minio.GetObjectArgs;
import io.minio.MakeBucketArgs;
import io.minio.MinioClient;
import io.minio.PutObjectArgs;
import io.minio.errors.ErrorResponseException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;

class EmbeddedServersTest {
    private final Endpoints servers = TestServers.shared();

    @Test
    void kafkaHasShareGroups() throws Exception {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", servers.kafkaBootstrap()))) {
            var features = admin.describeFeatures().featureMetadata().get().finalizedFeatures();

            assertThat(features.get("share.version").maxVersionLevel()).isPositive();
        }
    }

    @Test
    void postgresSyncsItsCommitsAndRefusesAWrongPassword() throws Exception {
        try (var connection = DriverManager.getConnection(
                        TestServers.newDatabase(), servers.databaseUser(), servers.databasePassword());
                var result = connection.createStatement().executeQuery("show fsync")) {
            result.next();
            assertThat(result.getString(1)).isEqualTo("on");
        }
        assertThatThrownBy(() -> DriverManager.getConnection(servers.jdbcUrl(), servers.databaseUser(), "wrong"))
                .isInstanceOf(SQLException.class)
                .hasMessageContaining("password");
    }

    @Test
    void theFirstConditionalWriteOfAnObjectWins() throws Exception {
        try (MinioClient s3 = MinioClient.builder()
                .endpoint(servers.s3Endpoint())
                .region("us-east-1")
                .credentials(servers.s3AccessKey(), servers.s3SecretKey())
                .build()) {
            s3.makeBucket(MakeBucketArgs.builder().bucket("conditional").build());
            s3.putObject(ifAbsent((byte) 1));

            assertThatThrownBy(() -> s3.putObject(ifAbsent((byte) 2))).isInstanceOf(ErrorResponseException.class);
            try (var stored = s3.getObject(GetObjectArgs.builder()
                    .bucket("conditional")
                    .object("a/ä b")
                    .build())) {
                assertThat(stored.readAllBytes()).containsExactly(1);
            }
        }
    }

    @Test
    void theS3ServerRefusesAnUnsignedRequest() throws Exception {
        var request = (HttpURLConnection)
                URI.create(servers.s3Endpoint() + "/").toURL().openConnection();

        assertThat(request.getResponseCode()).isEqualTo(403);
    }

    private static PutObjectArgs ifAbsent(byte content) {
        return PutObjectArgs.builder()
                .bucket("conditional")
                .object("a/ä b")
                .data(new byte[] {content}, 1)
                .headers(Map.of("If-None-Match", "*"))
                .build();
    }
}
