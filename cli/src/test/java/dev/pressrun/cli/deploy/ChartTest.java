package dev.pressrun.cli.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import dev.pressrun.cli.manual.Setting;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ChartTest {
    private static final List<String> ROLES = List.of("scheduler", "worker");

    @TempDir
    Path folder;

    /** helm-java lints only a chart's own values, so each set is merged into those of a copy. */
    @ParameterizedTest
    @ValueSource(strings = {"least", "keda", "oidc"})
    void itPassesTheStrictLinter(String values) throws IOException {
        Path copy = folder.resolve("pressrun");
        try (Stream<Path> files = Files.walk(Release.CHART, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(Release.CHART.relativize(file)));
            }
        }
        JsonNode merged = Yamls.inCheckout("helm/pressrun/values.yaml");
        merge((ObjectNode) merged, Yamls.inCheckout(Release.valuesFile(values).toString()));
        Files.writeString(copy.resolve("values.yaml"), merged.toString());

        LintResult result = new Helm(copy).lint().strict().call();

        assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
    }

    private static void merge(ObjectNode base, JsonNode changes) {
        changes.forEachEntry((name, value) -> {
            if (value.isNull()) {
                base.remove(name);
            } else if (value.isObject() && base.get(name) instanceof ObjectNode inner) {
                merge(inner, value);
            } else {
                base.set(name, value);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"least", "keda", "oidc"})
    void podsAreConfinedAndGetOnlySettingsThatExistWithSecretsByReference(String values) {
        Release release = Release.of(values);

        assertThat(release.kinds()).doesNotContain("Secret");
        for (String role : ROLES) {
            assertThat(release.pod(role).at("/securityContext/runAsNonRoot").asBoolean())
                    .isTrue();
            assertThat(release.container(role)
                            .at("/securityContext/readOnlyRootFilesystem")
                            .asBoolean())
                    .isTrue();
            assertThat(release.container(role).at("/volumeMounts").findValuesAsString("name"))
                    .containsExactlyElementsOf(release.pod(role).at("/volumes").findValuesAsString("name"));
            release.environment(role, reference -> "hidden").forEach((name, value) -> {
                assertThat(name).matches(it -> !it.startsWith("PRESSRUN_") || Setting.isSetBy(it));
                assertThat(value.equals("hidden"))
                        .as(name)
                        .isEqualTo(name.matches(".*_(SECRET|KEY|USERNAME|PASSWORD|JAAS_CONFIG)"));
            });
        }
        assertThat(release.environment("worker", reference -> "").keySet())
                .noneMatch(name -> name.matches("PRESSRUN_(DATABASE|ACCESS)_.*"));
    }

    @Test
    void everySelectorPicksThePodsOfItsOwnRole() {
        Release release = Release.of("keda");

        for (String role : ROLES) {
            JsonNode labels = release.get("Deployment", role).at("/spec/template/metadata/labels");
            assertThat(labels.get("app.kubernetes.io/component").asString()).isEqualTo(role);
            assertThat(List.of(
                            release.get("Deployment", role).at("/spec/selector/matchLabels"),
                            release.get("Service", role).at("/spec/selector"),
                            release.get("PodDisruptionBudget", role).at("/spec/selector/matchLabels"),
                            release.get("NetworkPolicy", role).at("/spec/podSelector/matchLabels"),
                            release.get("ServiceMonitor", role).at("/spec/selector/matchLabels")))
                    .containsOnly(labels);
            assertThat(release.get("Service", role).at("/metadata/labels").properties())
                    .containsAll(labels.properties());
        }
    }

    @Test
    void theLeastValuesNeedNoOperatorInTheCluster() {
        assertThat(Release.of("least").kinds()).containsOnly("Deployment", "Service", "PodDisruptionBudget");
    }

    @Test
    void theGracePeriodOutlastsDraining() {
        Release release = Release.of("least", Map.of("worker.drainSeconds", 300));

        assertThat(release.environment("worker", reference -> "")).containsEntry("PRESSRUN_WORKER_DRAIN", "300s");
        assertThat(release.pod("worker").get("terminationGracePeriodSeconds").asInt())
                .isEqualTo(330);
    }

    @ParameterizedTest
    @CsvSource({"keda, ScaledObject, HorizontalPodAutoscaler", "oidc, HorizontalPodAutoscaler, ScaledObject"})
    void oneAutoscalerOwnsTheNumberOfWorkers(String values, String kind, String other) {
        Release release = Release.of(values);
        JsonNode workers = release.get("Deployment", "worker");

        assertThat(release.kinds()).doesNotContain(other);
        assertThat(release.get(kind, "worker").at("/spec/scaleTargetRef/name")).isEqualTo(workers.at("/metadata/name"));
        assertThat(workers.get("spec").has("replicas")).isFalse();
    }

    @Test
    void workersCannotReachTheDatabaseAndWithoutScrapersNobodyReachesThem() {
        Release release = Release.of("oidc");

        assertThat(release.get("NetworkPolicy", "scheduler").toString()).contains("5432", "\"from\"");
        assertThat(release.get("NetworkPolicy", "worker").toString())
                .contains("9093")
                .doesNotContain("5432", "\"ingress\"");
    }

    @Test
    void thePackagedChartCarriesTheRulesAndDashboardsOfDeploy() throws IOException {
        new Helm(Release.CHART).packageIt().withDestination(folder).call();
        Release release = Release.of(folder.toFile().listFiles()[0].toPath(), "letters", "keda", Map.of());

        assertThat(release.get("PrometheusRule", "alerts").get("spec"))
                .isEqualTo(Yamls.inCheckout("deploy/prometheus/alerts.yml"));
        JsonNode dashboards = release.get("ConfigMap", "dashboards").get("data");
        try (Stream<Path> files = Files.list(Program.checkout().resolve("deploy/grafana/dashboards"))) {
            assertThat(files).isNotEmpty().allSatisfy(file -> assertThat(
                            dashboards.get("pressrun-" + file.getFileName()).asString())
                    .isEqualTo(Files.readString(file)));
        }
    }

    @Test
    void theLongestReleaseNameStillGivesValidNames() {
        assertThat(Release.of(Release.CHART, "a".repeat(53), "keda", Map.of()).objects())
                .allSatisfy(object ->
                        assertThat(object.at("/metadata/name").asString()).hasSizeLessThanOrEqualTo(63));
    }

    @Test
    void kubernetesExpandsNothingInAValue() {
        Release release = Release.of("least", Map.of("database.url", "jdbc:postgresql://db/$(HOME)"));

        assertThat(release.container("scheduler").get("env").toString()).contains("//db/$$(HOME)");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            least, kafka.bootstrapServers,            '',         set kafka.bootstrapServers
            least, database.url,                      mysql://db, url
            least, worker.replica,                    3,          replica
            least, worker.threads,                    0,          threads
            least, access.keys.admin.role,            root,       role
            least, access.keys.night-batch.role,      submit,     night-batch
            least, ingress.enabled,                   true,       set ingress.host
            least, autoscaling.minReplicas,           11,         above autoscaling.maxReplicas
            keda,  monitoring.serviceMonitor.enabled, false,      KEDA reads the backlog
            oidc,  monitoring.serviceMonitor.enabled, true,       needs access.keys.metrics
            oidc,  access.oidc.issuer,                '',         set access.keys or access.oidc.issuer
            """)
    void aMistakenValueIsRefusedByName(String values, String name, String value, String message) {
        assertThatThrownBy(() -> Release.of(values, Map.of(name, value))).hasMessageContaining(message);
    }
}
