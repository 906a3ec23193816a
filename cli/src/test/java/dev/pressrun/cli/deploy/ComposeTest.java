package dev.pressrun.cli.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.manual.Setting;
import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What can be known of the Compose file without Docker. */
class ComposeTest {

    @ParameterizedTest
    @ValueSource(strings = {"scheduler", "worker"})
    void aServiceIsBuiltAsThisVersionAndGivenOnlySettingsThatExist(String role) throws IOException {
        String version = Cli.run("--version").out().strip().replace("pressrun ", "");
        JsonNode service = Compose.SERVICES.get(role);

        assertThat(Compose.image(role)).isEqualTo("pressrun-" + role + ":" + version);
        assertThat(Yamls.inCheckout("helm/pressrun/Chart.yaml")
                        .get("appVersion")
                        .asString())
                .isEqualTo(version);
        assertThat(Files.readString(Program.checkout()
                        .resolve(service.at("/build/dockerfile").asString())))
                .contains(" AS " + service.at("/build/target").asString() + "\n");
        assertThat(Compose.environment(role).keySet()).isNotEmpty().allMatch(Setting::isSetBy);
    }

    @Test
    void kafkaAcceptsItsSettingsAndAdvertisesWhereTheServicesLook() {
        var settings = new Properties();
        Compose.environment("kafka")
                .forEach((name, value) -> settings.put(
                        name.replace("KAFKA_", "").replace('_', '.').toLowerCase(Locale.ROOT), value));

        KafkaConfig config = KafkaConfig.fromProps(settings, false);

        assertThat(config.values()).containsKeys(settings.stringPropertyNames().toArray(String[]::new));
        assertThat(settings.getProperty("advertised.listeners"))
                .endsWith("//" + Compose.environment("worker").get("PRESSRUN_KAFKA_BOOTSTRAP_SERVERS"));
    }

    @Test
    void theServicesHoldTheServersOwnCredentials() {
        assertThat(Compose.environment("scheduler"))
                .containsEntry(
                        "PRESSRUN_STORAGE_ACCESS_KEY", Compose.environment("s3").get("S3PROXY_IDENTITY"))
                .containsEntry(
                        "PRESSRUN_STORAGE_SECRET_KEY", Compose.environment("s3").get("S3PROXY_CREDENTIAL"))
                .containsEntry(
                        "PRESSRUN_DATABASE_USERNAME",
                        Compose.environment("postgres").get("POSTGRES_USER"))
                .containsEntry(
                        "PRESSRUN_DATABASE_PASSWORD",
                        Compose.environment("postgres").get("POSTGRES_PASSWORD"));
    }

    @Test
    void portsAreOpenToThisMachineOnlyAndEveryMountedFolderExists() {
        assertThat(Compose.SERVICES.findValues("ports").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(port -> port.asString().startsWith("127.0.0.1:"));
        assertThat(Compose.SERVICES.findValues("volumes").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(volume -> volume.asString().replaceFirst(":.*", ""))
                        .filter(source -> source.startsWith("./")))
                .isNotEmpty()
                .allSatisfy(source -> assertThat(Program.checkout().resolve("deploy/" + source))
                        .isNotEmptyDirectory());
    }
}
