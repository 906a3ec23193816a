package dev.pressrun.engine.legacy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.Normaliser;
import dev.pressrun.engine.office.OdtFile;
import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.office.WordFile;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;
import dev.pressrun.engine.xml.Element;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConversionTest {
    private static final String FIELDS = "Pay [ MERGEFIELD sum \\# \"#,##0.00\" \\b \"¤ \" |«sum»] "
            + "[ IF [ MERGEFIELD \"a b\" |x] > 1 \"to [ MERGEFIELD who \\* Upper |y]\" \"never\" |old][ NEXT ] {{ tag }}";

    @Test
    void mergeFieldsOfADocKeepTheirSwitchesAndNestingInEveryStory() throws IOException {
        byte[] doc = DocFile.of(FIELDS, "[ PAGE |1] [ MERGEFIELD due \\@ \"d MMMM\" |«due»]");

        TemplateFiles prepared = prepare(doc);

        OpcPackage docx = OpcPackage.read(prepared.document());
        assertThat(spell(docx, docx.main())).isEqualTo(FIELDS);
        assertThat(docx.related(docx.main(), "footer").stream().map(part -> spell(docx, part)))
                .anyMatch(footer -> footer.matches("\\[ PAGE \\|\\d] \\Q[ MERGEFIELD due \\@ \"d MMMM\" |«due»]\\E"));
        assertThat(prepared.original()).isEqualTo(doc);
        assertThat(prepared.hash())
                .isEqualTo(TemplateFiles.of("letter.docx", doc).hash());
    }

    @Test
    void textIsReadAndChangedInPiecesOfEitherWidth() {
        ByteBuffer stream = ByteBuffer.wrap("xxc\0d\0ab".getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer table = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        table.put(new byte[] {1, 2, 0, 9, 9, 2}).putInt(28).putInt(0).putInt(2).putInt(4);
        table.putShort((short) 0)
                .putInt(1 << 30 | 12)
                .putShort((short) 0)
                .putShort((short) 0)
                .putInt(2);
        DocText text = new DocText(stream, table, 0);

        text.set(1, '¦');
        text.set(3, '¬');

        assertThat(text.read()).isEqualTo("a¦c¬");
    }

    @Test
    void mergeFieldsOfAnRtfKeepTheirSwitchesNestingAndLook() {
        byte[] rtf = """
                {\\rtf1\\ansi {\\field\\flddirty{\\*\\fldinst { MERGEFIELD sum \\\\# "0.00" }}{\\fldrslt {\\b \\'absum\\'bb}}}\
                {\\field{\\*\\fldinst { IF }{\\field{\\*\\fldinst { MERGEFIELD a }}{\\fldrslt x}}{ = "x" "y" }}{\\fldrslt y}}\
                \\{\\{ na\\u353 sme \\}\\}\\par\
                {\\field{\\*\\fldinst FORMCHECKBOX {\\*\\formfield{\\fftype1\\ffres1{\\*\\ffname box}}}}{\\fldrslt }}\\par}\
                """.getBytes(ISO_8859_1);

        OpcPackage docx = OpcPackage.read(prepare(rtf).document());

        assertThat(spell(docx, docx.main()))
                .startsWith(
                        "[ MERGEFIELD sum \\# \"0.00\" |«sum»][ IF [ MERGEFIELD a |x] = \"x\" \"y\" |y]{{ našme }}");
        Element body = docx.xml(docx.main());
        assertThat(body.descendants("w:b").stream()
                        .map(bold -> bold.container().container().text()))
                .contains("«sum»");
        assertThat(body.descendants("w:checkBox")).hasSize(1);
    }

    @Test
    void databaseFieldsOfAnOdtBecomeMergeFields() {
        byte[] odt = OdtFile.of(
                "",
                "<text:p><text:span>{{ a</text:span> <text:span>}}</text:span>"
                        + "<text:database-display text:table-name='t' text:column-name='last name'>x</text:database-display>"
                        + "<text:database-next text:table-name='t' text:condition='ooow:TRUE'/></text:p>");

        OpcPackage docx = OpcPackage.read(prepare(odt).document());

        assertThat(spell(docx, docx.main())).isEqualTo("{{ a }}[ MERGEFIELD \"last name\" |x][ NEXT |]");
    }

    @Test
    void aConditionThatOnlyLibreOfficeKnowsIsRefused() {
        byte[] odt = OdtFile.of("", "<text:p><text:hidden-paragraph text:condition='ooow:!Company'/>a</text:p>");

        assertThatThrownBy(() -> prepare(odt))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("!Company", "{% if %}", "letter.docx");
    }

    @Test
    void tagsSurviveInEveryFormat() {
        String tags = "{%p if a %} {{ b|default(\"é\") }} {%p endif %}";
        byte[] docx = new WordFile().bytes(WordFile.paragraph(tags));
        for (byte[] saved : List.of(TestOffice.asDoc(docx), TestOffice.asOdt(docx))) {
            OpcPackage converted = OpcPackage.read(prepare(saved).document());
            assertThat(spell(converted, converted.main())).isEqualTo(tags);
        }
    }

    @Test
    void aConversionThatLosesATagOrHalfAFieldIsRefused() {
        Disguised source = Disguised.of("{\\rtf1 \\{\\{ total \\}\\}}".getBytes(ISO_8859_1), Signature.RTF);

        assertThatThrownBy(() -> source.reveal(new WordFile().bytes(WordFile.paragraph("{{ }}"))))
                .hasMessageContaining("lost {{ total }}");
        assertThatThrownBy(() -> source.reveal(
                        new WordFile().bytes(WordFile.paragraph(source.marks().charAt(0) + "total"))))
                .hasMessageContaining("cut a field apart");
    }

    private static TemplateFiles prepare(byte[] content) {
        return new Normaliser(TestOffice.POOL).prepare(TemplateFiles.of("letter.docx", content));
    }

    private static String spell(OpcPackage docx, String part) {
        StringBuilder text = new StringBuilder();
        for (Element element : docx.xml(part).descendants(Element.class)) {
            if (element.is("w:fldChar")) {
                text.append(Map.of("begin", "[", "separate", "|", "end", "]").get(element.attribute("w:fldCharType")));
            } else if (element.is("w:t") || element.is("w:instrText")) {
                text.append(element.text());
            }
        }
        return text.toString();
    }
}
