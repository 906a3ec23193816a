package dev.pressrun.engine.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.docx.Pictures;
import dev.pressrun.engine.docx.WordFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
    @TempDir
    Path root;

    private Folder host(String... blocks) {
        return new Folder(root).with("template.docx", WordFile.of(blocks).bytes());
    }

    @Test
    void eitherKindOfComponentStandsInEitherKindOfHost() {
        Folder folder = new Folder(root)
                .with("template.md", "{% for who in people %}\n{{ insert('greeting') }}\n\n{% endfor %}")
                .with(
                        "components/greeting.docx",
                        WordFile.of("Hello {{ who }}", "{{ insert('small.print') }}")
                                .bytes())
                .with("components/small/print.md", "for *{{ who }}* only");
        assertThat(folder.main("{'people': ['a', '**b**']}").lines())
                .containsExactly("Hello a", "for a only", "Hello **b**", "for **b** only");
    }

    @Test
    void argumentsWinOverTheAliasWhichWinsOverDefaultsWhichWinOverTheHost() {
        Folder folder = host("{{ insert('card', alias='x', a='argument') }}", "{{ _components.x.joined }}")
                .with("config.yml", "component_defaults: {a: default, b: default, c: \"{{ 'default'|upper }}\"}")
                .with(
                        "components/card/component.yml",
                        "inputs: {a: {type: text}, b: {type: text}, c: {type: text}}\ncomputables: {joined: {compute: a ~ b}}")
                .with("components/card/template.md", "{{ a }} {{ b }} {{ c }} {{ d }}");
        assertThat(folder.main("{'x': {'a': 'alias', 'b': 'alias'}, 'c': 'host', 'd': 'host'}")
                        .lines())
                .containsExactly("argument alias DEFAULT host", "argumentalias");
    }

    @Test
    void aLinkedComponentsViolationsAreReportedWithTheHosts() {
        Folder folder = host("{{ seats }} {{ insert('card', alias='owner') }}")
                .with(
                        "config.yml",
                        "definitions: {contact: {mail: {type: email}}}\nquestions: {seats: {type: number, max: 4}}")
                .with("components/card/component.yml", "uses: contact")
                .with("components/card/template.md", "{{ mail }}");
        assertThat(folder.failure("{'seats': 5, 'owner': {'mail': 'nowhere'}}")).contains("seats", "owner.mail");
        assertThat(folder.inspect().schema().toString()).contains("owner", "mail");
    }

    @Test
    void aCollectionSharesItsDefaults() {
        Folder folder = host("{{ insert('terms.late') }}")
                .with("components/terms/defaults.yml", "inputs: {days: {type: number, default: 14}}")
                .with("components/terms/late.md", "{{ days + 1 }} days");
        assertThat(folder.main("{'x': 1}").lines()).containsExactly("15 days");
    }

    @Test
    void aCircleIsFoundBeforeAnyRecord() {
        Folder folder = host("{{ insert('a') }}")
                .with("components/a.md", "{{ insert('b') }}")
                .with("components/b.md", "x\n{{ insert('a') }}");
        assertThatThrownBy(folder::compile)
                .hasMessageContaining("a -> b -> a")
                .hasMessageContaining("components/b.md, line 2");
    }

    @Test
    void aTypeConflictIsFoundBeforeAnyRecord() {
        Folder folder = host("{{ insert('card') }}")
                .with("config.yml", "definitions: {contact: {town: {type: text}}}")
                .with("components/card/component.yml", "uses: contact\ninputs: {town: {type: number}}")
                .with("components/card/template.md", "{{ town }}");
        assertThatThrownBy(folder::compile).hasMessageContaining("town").hasMessageContaining("number");
    }

    @Test
    void aRecordMayPickAComponentButNoOtherFile() {
        Folder folder =
                host("{{ insert(kind) }}").with("components/brief.md", "short").with("secret.md", "hidden");
        assertThat(folder.main("{'kind': 'brief'}").lines()).containsExactly("short");
        assertThat(folder.failure("{'kind': 'breif'}")).contains("did you mean \"brief\"");
        assertThat(folder.failure("{'kind': '../secret'}")).contains("there is no component");
    }

    @ParameterizedTest
    @CsvSource({"alpha,A,B", "numeric,1,2", "roman,I,II"})
    void appendicesAreDocumentsOfTheirOwnWithReferencesThatAreRightBeforeTheCall(
            String style, String first, String second) {
        Folder folder = new Folder(root)
                .with(
                        "template.docx",
                        WordFile.of(
                                        "See {{ _appendices.deep.numbering }} of {{ _appendices|length }}",
                                        "{{ appendix('own') }}, {{ appendix('outer', 'o').label }}, {{ appendix('own') }}")
                                .withMargin("header", "host")
                                .bytes())
                .with("config.yml", "appendix_numbering: " + style)
                .with(
                        "components/own.docx",
                        WordFile.of("I am {{ appendix.numbering }}")
                                .withMargin("header", "own")
                                .bytes())
                .with("components/outer/component.yml", "label: Outer terms")
                .with("components/outer/template.md", "See {{ appendix('inner', alias='deep') }}")
                .with("components/inner.md", "Deep in {{ _appendices.o.numbering }}");
        Map<String, byte[]> files = folder.files("{'x': 1}");
        String stem = "000001.appendix-";
        assertThat(files.keySet())
                .containsExactly(
                        "000001.docx", stem + first + ".docx", stem + second + ".docx", stem + second + ".1.docx");
        List<Outline> read = files.values().stream().map(Outline::of).toList();
        assertThat(read.stream().flatMap(outline -> outline.lines().stream()))
                .containsExactly(
                        "See " + second + ".1 of 3",
                        first + ", Outer terms, " + first,
                        "I am " + first,
                        "See " + second + ".1",
                        "Deep in " + second);
        assertThat(read.stream().flatMap(outline -> outline.lines("header").stream()))
                .containsExactly("host", "own", "host", "host");
        assertThat(folder.outcome("{'x': 1}").entries().get(0).files()).hasSize(4);
    }

    @Test
    void eachTurnOfALoopMayMakeAnAppendix() {
        Folder folder = host("{% for site in sites %}{{ appendix('plan', 'p' ~ loop.index) }}{% endfor %}")
                .with("components/plan.md", "{{ site }}");
        assertThat(folder.files("{'sites': ['north', 'south']}").values().stream()
                        .flatMap(file -> Outline.of(file).lines().stream()))
                .containsExactly("AB", "north", "south");
    }

    @Test
    void recordsReachTheRunsAssetsAndNothingBesideThem(@TempDir Path run) {
        byte[] note = WordFile.of("from the run").bytes();
        new Folder(run).with("files/notes/7.docx", note).with("private.docx", note);
        Folder folder = host("{{ subdoc(note) }}").withAssets(run.resolve("files"));
        assertThat(folder.main("{'note': 'notes/7.docx'}").lines()).containsExactly("from the run");
        assertThat(folder.failure("{'note': '../private.docx'}")).contains("private.docx");
    }

    @Test
    void anAbsentPictureIsAProblemOfTheTemplate() {
        assertThat(host("{{ image('seal.png') }}").inspect().problems())
                .singleElement()
                .asString()
                .contains("seal.png", "paragraph 1");
    }

    @Test
    void aMergeFieldInAComponentsLinkStaysInTheInstruction() {
        String link = WordFile.p(
                WordFile.fieldMark("begin"),
                WordFile.instruction("HYPERLINK \"https://example.org/"),
                WordFile.field("MERGEFIELD id", ""),
                WordFile.instruction("\""),
                WordFile.fieldMark("separate"),
                "pay",
                WordFile.fieldMark("end"));
        Outline out = host("{{ insert('pay') }}")
                .with("components/pay.docx", WordFile.of(link).bytes())
                .main("{'id': 'A7'}");
        assertThat(out.lines()).containsExactly("pay");
        assertThat(out.root().text()).contains("https://example.org/A7");
    }

    @Test
    void anAppendixNeedNotHaveThePictureThatARecordReplaces() {
        byte[] photo = Pictures.of("png", 8, 16);
        byte[] letter = WordFile.of(WordFile.p(WordFile.picture("img", "portrait"), "{{ appendix('terms') }}"))
                .withPart("img", "image", "word/media/image1.png", "image/png", Pictures.of("png", 4, 4))
                .bytes();
        Map<String, byte[]> files = new Folder(root)
                .with("template.docx", letter)
                .with("components/terms.docx", WordFile.of("terms").bytes())
                .with("photo.png", photo)
                .files("{'$replace': {'portrait': 'photo.png'}}");
        Outline main = Outline.of(files.get("000001.docx"));
        assertThat(main.parts().bytes(main.targets("a:blip", "r:embed").get(0))).isEqualTo(photo);
        assertThat(Outline.of(files.get("000001.appendix-A.docx")).lines()).containsExactly("terms");
    }
}
