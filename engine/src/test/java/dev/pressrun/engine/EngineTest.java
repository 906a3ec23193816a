package dev.pressrun.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.fields.Codes;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.engine.records.SourceRecord;
import java.io.ByteArrayInputStream;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final Engine ENGINE = new Engine(2);

    @AfterAll
    static void close() {
        ENGINE.close();
    }

    private static Template compile(WordFile file, RunOptions.Builder options) {
        return ENGINE.compile(TemplateFiles.of("letter.docx", file.bytes()), options.build());
    }

    private static RecordSource data(String text) {
        return RecordSource.stream("data.csv", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** Goes the way of a worker: every order is stored and read back before it is rendered. */
    private static List<Outcome> run(WordFile file, RunOptions.Builder options, String data) {
        Template template = compile(file, options);
        List<Order> orders = new ArrayList<>();
        try (Intake intake = template.intake(data(data))) {
            intake.forEachRemaining(orders::add);
        }
        List<Outcome> outcomes = new ArrayList<>();
        template.render(Slices.read(Slices.write(orders)).iterator(), outcomes::add);
        return outcomes;
    }

    private static List<String> texts(List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.documents().stream())
                .map(document -> String.join("¶", Outline.of(document.content()).lines()))
                .toList();
    }

    private static List<ManifestEntry> entries(List<Outcome> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.entries().stream()).toList();
    }

    private static List<String> fates(List<Outcome> outcomes) {
        return entries(outcomes).stream()
                .map(entry -> entry.files().isEmpty()
                        ? entry.status().id()
                        : entry.files().get(0).path())
                .toList();
    }

    @Test
    void outcomesComeInRecordOrderAndABadRecordFailsAlone() {
        String data = IntStream.rangeClosed(1, 500)
                .mapToObj(n -> n == 250 ? "many" : "" + n)
                .collect(Collectors.joining("\n", "n\n", ""));

        List<Outcome> outcomes = run(WordFile.of("{{ n - 1 }}"), RunOptions.builder(), data);

        assertThat(texts(outcomes))
                .isEqualTo(IntStream.range(0, 500)
                        .filter(n -> n != 249)
                        .mapToObj(String::valueOf)
                        .toList());
        assertThat(entries(outcomes).get(249).report())
                .startsWith("record 250 (data.csv, line 251): ")
                .endsWith("\n  letter.docx, body, paragraph 1: {{ n - 1 }}");
    }

    @Test
    void theSameRecordsGiveTheSameBytesHoweverTheyWereSaved() {
        WordFile letter = WordFile.of("{{ name }} {% if due > 10 %}owes{% endif %}");

        assertThat(Stream.of(
                                "name,due\nZoë,12.5",
                                "Title\n\nName;Due;\n\"Zoë\";12,5;",
                                "{\"name\": \"Zoë\", \"due\": 12.5}")
                        .map(data -> run(letter, RunOptions.builder(), data)
                                .get(0)
                                .documents()
                                .get(0)
                                .file()
                                .sha256())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aColumnThatEveryRecordNeedsStopsTheRunOnce() {
        Template template = compile(
                WordFile.of("{{ frist_name }} {{ frist_name }}", Codes.paragraphs("{IF {MERGEFIELD Balance} > 0 due}")),
                RunOptions.builder());

        assertThatThrownBy(() -> template.intake(data("First Name\nAda\nBo")))
                .isInstanceOfSatisfying(ProblemException.class, refusal -> assertThat(refusal.problems())
                        .hasSize(2))
                .hasMessageContainingAll(
                        "has no column \"frist_name\"; did you mean \"First Name\"?", "has no column \"Balance\"");
    }

    @Test
    void aColumnThatIsOnlyTestedIsNotedAndOneInAGroupsRowsIsNeeded() {
        Template template = compile(
                WordFile.of("{% if vip %}!{% endif %}{% for row in rows %}{{ row.item }}{% endfor %}"),
                RunOptions.builder().groupBy("id"));

        try (Intake intake = template.intake(data("id,item\n1,a"))) {
            assertThat(intake.detected()).endsWith("no column for \"vip\"");
        }
        assertThatThrownBy(() -> template.intake(data("id,thing\n1,a"))).hasMessageContaining("has no column \"item\"");
        assertThatThrownBy(() -> template.intake(data("id,item\n"))).hasMessageContaining("holds no records");
    }

    @Test
    void namesAreUniqueAndOneThatCannotBeMadeFailsItsRecord() {
        String data = "{\"n\": \"a\"}\n{\"n\": \"A\"}\n{}\n{\"n\": \"../b\"}";

        assertThat(fates(run(WordFile.of("x"), RunOptions.builder().name("out/{{ n }}"), data)))
                .containsExactly("out/a.docx", "out/A-000002.docx", "failed", "out/_b.docx");
    }

    @Test
    void skipifSkipsARecordEvenIfItsNameCannotBeMade() {
        List<Outcome> outcomes = run(
                Codes.letter("{SKIPIF {MERGEFIELD due} = \"\"}¶No. {MERGEREC}"),
                RunOptions.builder().name("{{ due - 0 }}"),
                "id,due\na,\nb,5");

        assertThat(fates(outcomes)).containsExactly("skipped", "5.docx");
        assertThat(texts(outcomes)).containsExactly("No. 2");
    }

    @Test
    void aSheetTakesAsManyRecordsAsItHasPlacesAndAccountsForEach() {
        String label = "{SKIPIF {MERGEFIELD n} = 0}{MERGEFIELD n \\# 00}/";

        List<Outcome> outcomes = run(
                Codes.letter(label + "{NEXT}" + label + "{NEXT}" + label + "{NEXT}"),
                RunOptions.builder(),
                "n\n1\n0\nbad\n2\n\"open\n3\n4\n0");

        assertThat(texts(outcomes)).containsExactly("01/02/03/", "04///");
        assertThat(fates(outcomes))
                .containsExactly(
                        "000001.docx",
                        "skipped",
                        "failed",
                        "000001.docx",
                        "failed",
                        "000001.docx",
                        "000007.docx",
                        "skipped");
    }

    @Test
    void tagsFollowNextWhichCountsOnceInATextBoxAndNotInTheHeader() {
        WordFile sheet = WordFile.of(
                        "{{ n }}",
                        WordFile.p(WordFile.textBox(Codes.paragraphs("{NEXT}{MERGEFIELD n}"))),
                        Codes.paragraphs("{NEXT}"),
                        "{{ n|upper }}.")
                .withMargin("header", "{{ n }}");

        List<Outcome> outcomes = run(sheet, RunOptions.builder(), "n\na\nb\nc\nd\ne");

        assertThat(texts(outcomes)).containsExactly("a¶[b][b]¶C.", "d¶[e][e]¶.");
        assertThat(Outline.of(outcomes.get(1).documents().get(0).content()).lines("header"))
                .containsExactly("d");
    }

    @Test
    void aRecordThatNextifPassesOverIsSkipped() {
        List<Outcome> outcomes =
                run(Codes.letter("{NEXTIF {MERGEFIELD n} = x}{MERGEFIELD n}"), RunOptions.builder(), "n\na\nx\nb\nx");

        assertThat(texts(outcomes)).containsExactly("a", "b");
        assertThat(entries(outcomes))
                .extracting(ManifestEntry::status)
                .containsExactly(Status.RENDERED, Status.SKIPPED, Status.RENDERED, Status.SKIPPED);
    }

    @Test
    void aRecordMayBringItsOwnLocale() {
        List<Outcome> outcomes = run(
                Codes.letter("{MERGEFIELD day \\@ MMMM}"),
                RunOptions.builder().locale("fr").localeField("lang"),
                "day,lang\n2027-03-04,de_AT\n2027-03-04,\n2027-03-04,German");

        assertThat(texts(outcomes)).containsExactly("März", "mars");
        assertThat(entries(outcomes).get(2).report()).contains("not a language tag");
    }

    @Test
    void aCompiledTemplateTakesAnotherClockAndJavaValues() {
        Template template = compile(
                        Codes.letter("{IF {MERGEFIELD year} = {DATE \\@ yyyy} now then}"), RunOptions.builder())
                .at(ZonedDateTime.parse("1999-01-01T00:00Z"));
        List<Outcome> outcomes = new ArrayList<>();

        try (Intake intake = template.intake(RecordSource.of("list", List.of(Map.of("year", 1999))))) {
            template.render(intake, outcomes::add);
        }

        assertThat(texts(outcomes)).containsExactly("now");
    }

    @Test
    void renderingReadsOnlyALittleAheadAndEndsWithTheConsumersFault() {
        AtomicLong taken = new AtomicLong();
        Iterator<Order> endless = Stream.generate(() ->
                        new Order("n", "s", List.of(new SourceRecord(taken.incrementAndGet(), 1, Map.of(), List.of()))))
                .iterator();

        assertThatThrownBy(() -> compile(WordFile.of("x"), RunOptions.builder()).render(endless, outcome -> {
                    throw new IllegalStateException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(taken.get()).isLessThan(1000);
    }

    @Test
    void inspectionListsFieldsAndReportsProblemsInPlaceOfThrowing() {
        Inspection sound = ENGINE.inspect(
                TemplateFiles.of(
                        "a.docx",
                        WordFile.of(
                                        "{{ a }}{% if b %}{{ a }}{% endif %}{{ image('gone.png') }}",
                                        Codes.paragraphs("{MERGEFIELD c}"))
                                .bytes()),
                RunOptions.DEFAULT);
        Inspection broken = ENGINE.inspect(
                TemplateFiles.of("b.docx", WordFile.of("{{ a|nonsense }}").bytes()), RunOptions.DEFAULT);

        assertThat(sound.fields())
                .extracting(field -> field.name() + " " + field.required())
                .containsExactly("a true", "b false", "c true");
        assertThat(sound.problems().toString()).contains("gone.png");
        assertThat(broken.problems().toString()).contains("nonsense", "paragraph 1");
    }
}
