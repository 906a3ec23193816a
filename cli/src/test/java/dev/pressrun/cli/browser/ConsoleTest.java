package dev.pressrun.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Documents;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Topic;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Links and buttons are reached by the keyboard throughout. Only the first two tests need their place in the order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleTest {

    private static final String MARKUP = "<img id=injected src=x onerror=alert(1)>";
    private static final String SHARES = "Dear {{ name }}, your share is {{ 100 // (parts | int) }}.";

    @TempDir
    static Path folder;

    private static Site site;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        site = Site.shared();
        browser = new Browser(site.url, folder);
        browser.signIn(Site.ADMIN_KEY);
    }

    @AfterAll
    static void stop() {
        try {
            browser.close();
        } finally {
            Site.close();
        }
    }

    @Test
    @Order(1)
    void emptyPagesSayWhatWouldBeThere() throws IOException {
        for (var page : Map.of(
                        "",
                        "No runs yet",
                        "templates",
                        "No stored templates",
                        "schedules",
                        "No schedules",
                        "workers",
                        "No worker is up",
                        "dead-letters",
                        "Nothing was given up",
                        "runs/none",
                        "there is no run none")
                .entrySet()) {
            browser.open(page.getKey().isEmpty() ? "/" : "/console/" + page.getKey());
            assertThat(browser.text("main")).contains(page.getValue());
            browser.look("empty-" + page.getKey().replace('/', '-'));
        }
    }

    @Test
    @Order(2)
    void aRunWithoutWorkersSaysSoAndCanBePausedResumedAndCancelled() throws IOException {
        review(file("shares.md", SHARES), file("few.csv", "name,parts\nAda,4\n"), false);
        browser.follow("Start the run");
        assertThat(browser.text("#unattended")).contains("No worker is up");
        browser.follow("Pause");
        assertThat(browser.text("#state")).isEqualTo("paused");
        browser.follow("Resume");
        browser.press("Cancel…");
        browser.look("run-waiting");
        browser.follow("Cancel this run");
        browser.awaitText("#state", "cancelled");
    }

    @Test
    void goesFromUploadThroughProofsToDownload() throws IOException {
        site.startWorker();
        Path example = Path.of("..", "examples", "renewal").toRealPath();
        review(example.resolve("renewal.docx"), example.resolve("members.csv"), true);
        assertThat(browser.text("#detected")).contains("CSV");
        assertThat(browser.text("#matches")).contains("first_name", "Siân").doesNotContain("no column");
        assertThat(browser.texts(".proof")).hasSize(3);
        browser.look("review");

        browser.follow("Start the run");
        browser.awaitText("#state", "completed");
        assertThat(browser.texts(".chart rect")).isNotEmpty();
        browser.look("run");
        Map<String, byte[]> outputs =
                Documents.unzip(browser.download("Download all", browser.path().replaceFirst(".*/", "") + ".zip"));
        assertThat(Documents.text("a.docx", outputs.get("000001.docx"))).contains("Siân");

        browser.leaving(() -> browser.find("[name=q]").sendKeys("aisha", Keys.ENTER));
        assertThat(browser.texts("td.lead")).contains("Record 2").doesNotContain("Record 1");
        browser.look("documents");
        browser.follow("Record 2");
        assertThat(browser.find(".proof img").getDomProperty("naturalHeight")).isIn("1299", "1300");
        browser.look("record");
        assertThat(Documents.text("a.pdf", browser.download("000002.pdf", "000002.pdf")))
                .contains("Aisha");
    }

    @Test
    void aMissingColumnIsShownAndStopsTheStart() throws IOException {
        review(file("shares.md", SHARES), file("misspelt.csv", "Name,prats,town\nAda,4,Ely\n"), false);
        assertThat(browser.text("[role=alert]")).contains("has no column \"parts\"");
        assertThat(browser.text("#matches")).contains("Name", "no column", "Not used: prats, town");
        assertThat(browser.texts("button")).doesNotContain("Start the run");
        browser.look("review-obstructed");
    }

    @Test
    void failuresAreGroupedRetriedAndTheirMarkupStaysText() throws IOException {
        site.startWorker();
        String data = "name,parts,<b id=injected>\nAda,4,\n" + MARKUP + ",0,\nBo,0,\nCy,5,\n";
        review(file("shares.md", SHARES), file("<i id=injected>.csv", data), false);
        assertThat(browser.text("#trial")).contains("2 of 4 tried would fail");
        assertThat(browser.text("#matches")).contains("<b id=injected>");
        browser.look("review-failures");
        browser.follow("Start the run");
        browser.awaitText("#state", "completed");
        assertThat(browser.texts(".cause .count")).containsExactly("2");
        browser.press("Record 2, from line 3");
        assertThat(browser.text(".cause .values")).contains(MARKUP);
        browser.look("run-failures");

        browser.find("#retry [name=data]")
                .sendKeys(file("mended.csv", data.replace(",0,", ",2,")).toString());
        browser.follow("Retry 2 failed");
        browser.awaitText("#state", "completed");
        assertThat(browser.texts("#rendered, #failed")).containsExactly("2", "0");
        browser.follow("Browse and preview");
        browser.look("documents-markup");
        assertThat(Documents.text("a.docx", browser.download("000002.docx", "000002.docx")))
                .contains(MARKUP + ", your share is 50.");
        browser.open("/");
        assertThat(browser.text("#runs")).contains("<i id=injected>.csv");
        browser.look("runs");
    }

    @Test
    void aFormAsksOnlyWhatIsRelevantAndMakesTheDocument() throws IOException {
        site.startWorker();
        store("hire", zip(Path.of("src/test/resources/console/hire")));
        assertThat(browser.text("#fields")).contains("hirer");
        browser.look("template");
        browser.follow("Fill in one document");
        assertThat(browser.text("#answers"))
                .contains("The booking", "Who signs")
                .doesNotContain("Number of guests");
        assertThat(browser.find(".help a").getDomAttribute("href")).endsWith("/kb/rooms");
        browser.follow("Make the document");
        assertThat(browser.text("#messages")).contains("Name of the hirer");
        browser.look("form-wrong");

        browser.find("[name=hirer]").sendKeys(MARKUP);
        browser.find("[name=catering][value=yes]").sendKeys(Keys.SPACE);
        browser.find(".followups [name=guests]").sendKeys("90", Keys.TAB);
        browser.awaitText("#messages", "90 guests need a steward");
        browser.find("[name='deposit.value']").sendKeys("150");
        browser.find("[name='term.quantity']").sendKeys("3");
        browser.find("[name='signature.signer']").sendKeys("The warden");
        browser.find("[name='extras[0].item']").sendKeys("Piano");
        browser.follow("Add: Extra");
        browser.find("[name='extras[1].item']").sendKeys("Projector");
        browser.leaving(() -> browser.find("[name=_remove]").sendKeys(Keys.ENTER));
        browser.find("#preview img");
        assertThat(browser.text("#sequels")).contains("Order the food");
        browser.look("form");
        String article =
                URI.create(browser.find(".help a").getDomProperty("href")).getPath();

        browser.follow("Make the document");
        browser.awaitText("#state", "completed");
        assertThat(Documents.text("a.docx", browser.download("000001.docx", "000001.docx")))
                .contains(MARKUP, "90 guests", "£150.00", "3 months", "Projector", "The warden")
                .doesNotContain("Piano");
        browser.open(article);
        assertThat(browser.text("article")).contains("The rooms", "<b id=injected>");
        browser.look("article");
    }

    @Test
    void schedulesWorkersAndDeadLettersAreShownAndSteered() throws Exception {
        site.startWorker();
        String event = "{\"id\":\"late\",\"template\":\"shares\",\"record\":{\"name\":\"" + MARKUP + "\",\"parts\":4}}";
        site.scheduler.getBean(Brokers.class).send(Topic.REQUESTS, "late", event.getBytes(StandardCharsets.UTF_8));
        Browser.soon(
                "the dead letter",
                () -> {
                    browser.open("/console/dead-letters");
                    return browser.text("main");
                },
                text -> text.contains("no template is registered as shares"));
        browser.press("The message as it came");
        browser.look("dead-letters");
        store("shares", file("shares.md", SHARES));
        browser.open("/console/dead-letters");
        browser.follow("Replay");
        browser.awaitText("#rendered", "1");
        browser.open("/console/dead-letters");
        assertThat(browser.text("main")).contains("Nothing was given up");

        site.call("PUT", "/api/v1/schedules/new-year", """
                {"cron": "30 2 1 1 *", "zone": "Europe/Berlin", "template": "shares", "dataKey": "inputs/shares.csv"}""");
        browser.open("/console/schedules");
        assertThat(browser.texts(".files li"))
                .filteredOn(text -> text.contains("02:30 CET"))
                .hasSize(4);
        browser.look("schedules");
        browser.follow("Pause");
        assertThat(browser.text("main")).contains("None while it is paused");
        browser.open("/console/workers");
        browser.awaitText("table", "ago");
        browser.look("workers");
        browser.open("/console/templates");
        browser.look("templates");
    }

    @Test
    void aReaderSignsInArrivesWhereTheyWereGoingAndIsOfferedNoChanges() throws IOException {
        try {
            browser.open("/");
            browser.follow("Sign out");
            browser.open("/console/templates");
            browser.leaving(() -> browser.find("[name=key]").sendKeys("not the key", Keys.ENTER));
            assertThat(browser.text("[role=alert]")).contains("not accepted");
            browser.look("sign-in");
            browser.leaving(() -> browser.find("[name=key]").sendKeys(Site.READ_KEY, Keys.ENTER));
            assertThat(browser.path()).isEqualTo("/console/templates");
            assertThat(browser.texts("main form")).isEmpty();
        } finally {
            browser.signIn(Site.ADMIN_KEY);
        }
    }

    private static void review(Path template, Path data, boolean pdf) throws IOException {
        browser.open("/console/drafts");
        browser.find("[name=template]").sendKeys(template.toString());
        browser.find("[name=data]").sendKeys(data.toString());
        if (pdf) {
            browser.look("start");
        } else {
            browser.find("[value=pdf]").sendKeys(Keys.SPACE);
        }
        browser.follow("Check and show proofs");
    }

    private static void store(String name, Path template) {
        browser.open("/console/templates");
        browser.find("[name=template]").sendKeys(template.toString());
        browser.leaving(() -> browser.find("[name=name]").sendKeys(name, Keys.ENTER));
    }

    private static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static Path zip(Path source) throws IOException {
        Path archive = folder.resolve(source.getFileName() + ".zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (var file : Documents.under(source).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return archive;
    }
}
