package dev.pressrun.engine.audit;

import static dev.pressrun.engine.office.WordFile.paragraph;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.office.WordFile;
import dev.pressrun.engine.opc.OpcPackage;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {

    @Test
    void aSoundFileHasNoFaults() {
        WordFile file = new WordFile();
        byte[] docx = file.bytes(
                "<w:p>" + file.picture(9) + "</w:p>", file.margin("footer", "default", WordFile.PAGE_X_OF_Y));

        assertThat(Audit.of(docx, "a.docx")).isEmpty();
    }

    @Test
    void aLostPictureAndAnUnendedFieldAreNamedWithTheirPart() {
        byte[] docx = new WordFile()
                .bytes("<w:p>" + WordFile.drawing("r:embed='gone'")
                        + "<w:r><w:fldChar w:fldCharType='begin'/></w:r></w:p>");

        assertThat(Audit.of(docx, "a.docx").toString()).contains("gone", "never ends", "a.docx, word/document.xml");
    }

    @Test
    void aPartThatIsNotWhatItsTypeSaysIsAFault() {
        OpcPackage docx = OpcPackage.read(new WordFile().bytes(paragraph("a")));
        docx.put("word/styles.xml", new byte[] {'<', 'x', '>'});

        assertThat(Audit.of(docx.toBytes(), "a.docx").toString()).contains("not valid WordprocessingML");
    }

    @Test
    void onlyFontsThatHaveTextAndNoStandInAreMissing() {
        String style =
                "<w:style w:type='paragraph' w:styleId='ID'><w:basedOn w:val='BASE'/><w:rPr>FONT</w:rPr></w:style>";
        byte[] docx = new WordFile()
                .styles(style.replace("ID", "Quote").replace("BASE", "Fancy").replace("FONT", "")
                        + style.replace("ID", "Fancy")
                                .replace("FONT", "<w:rFonts w:ascii='Inherited' w:eastAsia='Unneeded'/>")
                        + style.replace("ID", "Idle").replace("FONT", "<w:rFonts w:ascii='Unused'/>"))
                .bytes(
                        paragraph("Calibri")
                                + WordFile.styled("Quote", "a")
                                + in("Direct", "b")
                                + in("Blank", " ")
                                + in("arial", "c")
                                + in("Cambria", "d"),
                        "");

        assertThat(Fonts.missing(OpcPackage.read(docx), new InstalledFonts(List.of("Carlito", "Liberation Sans"))))
                .extracting(problem -> problem.message().split("\"", -1)[1])
                .containsExactly("Cambria", "Direct", "Inherited");
    }

    @Test
    void theFontsThatSetupInstallsAreFoundOnThisMachine() {
        byte[] docx = new WordFile()
                .bytes(paragraph("a") + in("Times New Roman", "b") + in("Cambria", "c") + in("No Such Font", "d"));

        assertThat(Fonts.missing(docx)).singleElement().asString().contains("No Such Font");
    }

    private static String in(String font, String text) {
        return "<w:p><w:r><w:rPr><w:rFonts w:ascii='" + font + "'/></w:rPr><w:t>" + text + "</w:t></w:r></w:p>";
    }
}
