package dev.pressrun.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.jinja.Values;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String COMMON = "dev.pressrun.common..";
    private static final String ENGINE = "dev.pressrun.engine..";
    private static final String SCHEDULER = "dev.pressrun.scheduler..";
    private static final String WORKER = "dev.pressrun.worker..";
    private static final String CLI = "dev.pressrun.cli..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.pressrun");

    @Test
    void commonUsesNothingOfOurs() {
        forbid(COMMON, ENGINE, SCHEDULER, WORKER, CLI);
    }

    @Test
    void theEngineIsAPlainLibrary() {
        forbid(ENGINE, COMMON, SCHEDULER, WORKER, CLI, "org.springframework..", "org.apache.kafka..", "io.minio..");
    }

    @Test
    void theSchedulerUsesOnlyCommonAndTheEngine() {
        forbid(SCHEDULER, WORKER, CLI);
    }

    @Test
    void aWorkerKnowsNoDatabaseAndNoScheduler() {
        forbid(WORKER, SCHEDULER, CLI, "java.sql..", "javax.sql..", "org.springframework.jdbc..", "java.net.http..");
    }

    @Test
    void theServicesRenderOnlyThroughTheEnginesEntryPoint() {
        for (String service : new String[] {SCHEDULER, WORKER, CLI}) {
            forbid(service, "dev.pressrun.engine.docx..");
        }
        // The console's forms need the language's values, and the fields that a condition reads.
        noClasses()
                .that()
                .resideInAnyPackage(SCHEDULER, WORKER, CLI)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.pressrun.engine.jinja..")
                        .and(not(belongToAnyOf(
                                Values.class, CustomValue.class, Use.class, Formula.class, Delimiters.class))))
                .check(PRODUCT);
    }

    /** The launcher starts them without these libraries. */
    @Test
    void commandsWithoutAServerNeedOnlyTheEngine() {
        for (String commands : new String[] {"", ".render", ".client", ".console"}) {
            forbid("dev.pressrun.cli" + commands, COMMON, SCHEDULER, WORKER, "org.springframework..", "io.minio..");
        }
    }

    @Test
    void nothingAsksACloudForCredentials() {
        forbid("dev.pressrun..", "io.minio.credentials..", "software.amazon..", "com.azure..", "com.google.cloud..");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.pressrun.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void packagesAreNamedForACapability() {
        noClasses().should().resideInAnyPackage("..util..", "..impl..").check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
                .map(JavaPackage::getName)
                .isEmpty();
    }

    private static void forbid(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }
}
