package dev.pressrun.engine.pdf;

import static dev.pressrun.engine.office.WordFile.A5;
import static dev.pressrun.engine.office.WordFile.PAGE_X_OF_Y;
import static dev.pressrun.engine.office.WordFile.field;
import static dev.pressrun.engine.office.WordFile.paragraph;
import static dev.pressrun.engine.office.WordFile.run;
import static dev.pressrun.engine.office.WordFile.styled;

import dev.pressrun.engine.office.WordFile;
import java.util.List;
import java.util.stream.IntStream;

/** Kinds of document. Record n has the word {@code Recn}, a letter and a picture's width that no other has. */
enum Specimen {
    LETTER(null),
    LISTS(null),
    FIRST_PAGE_HEADER(null),
    EVEN_PAGE_HEADER(null),
    SECTIONS(null),
    ODD_PAGE_START(null),
    TEXT_BOX(null),
    BEGINS_WITH_TABLE(null),
    ENDS_AT_THE_FOOT_OF_A_PAGE(null),
    HEADER_ONLY_LATER("only in a later section"),
    COLUMNS("middle of a page"),
    NUMBERED_BY_STYLE("numbered by the style"),
    NOTES("footnotes"),
    CONTENTS("table of contents");

    static final String OWN_LETTERS = "ŽŁŘŞĞŐŇĆ";

    private static final int LINES_A_PAGE = 33;
    private static final String NUMBERING = "<w:abstractNum w:abstractNumId='0'><w:lvl w:ilvl='0'><w:start w:val='1'/>"
            + "<w:numFmt w:val='decimal'/><w:lvlText w:val='%1.'/><w:pPr><w:ind w:left='400' w:hanging='400'/></w:pPr>"
            + "</w:lvl></w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>";
    private static final String IN_LIST = "<w:pPr><w:numPr><w:ilvl w:val='0'/><w:numId w:val='1'/></w:numPr></w:pPr>";
    private static final String BREAK = "<w:p><w:r><w:br w:type='page'/></w:r></w:p>";

    /** Why it is not batched, or null. */
    final String reason;

    Specimen(String reason) {
        this.reason = reason;
    }

    List<byte[]> records(int count) {
        return IntStream.range(0, count).mapToObj(this::record).toList();
    }

    byte[] record(int n) {
        String name = "Rec" + n;
        WordFile file = new WordFile().title("For <" + name + "> & é");
        String footer = file.margin("footer", "default", run(name + " page ") + PAGE_X_OF_Y);
        String text = styled(n % 2 == 0 ? "H1" : "H2", "About " + name)
                + paragraph("Dear " + OWN_LETTERS.charAt(n % OWN_LETTERS.length()))
                + lines(name, n % 3 * 20);
        String end = paragraph("Yours");
        return switch (this) {
            case LETTER ->
                file.bytes(
                        text + "<w:p>" + file.picture(50 + n) + "<w:hyperlink w:anchor='terms'>" + run("terms")
                                + "</w:hyperlink>" + field("PAGEREF terms \\h", "9") + "</w:p>" + styled("H2", name)
                                + "<w:p><w:bookmarkStart w:id='0' w:name='terms'/>" + run("Terms")
                                + "<w:bookmarkEnd w:id='0'/></w:p><w:p>"
                                + file.link("https://example.org/" + name, "Pay") + "</w:p>",
                        file.headerWithPicture(200) + footer);
            case LISTS ->
                file.part("numbering", NUMBERING)
                        .bytes(text + ("<w:p>" + IN_LIST + run("item") + "</w:p>").repeat(n + 2), footer);
            case FIRST_PAGE_HEADER ->
                file.bytes(
                        text + end,
                        file.margin("header", "first", run("First " + name))
                                + file.margin("header", "default", run("Later " + name)) + footer + "<w:titlePg/>");
            case EVEN_PAGE_HEADER ->
                file.part("settings", "<w:mirrorMargins/><w:evenAndOddHeaders/>")
                        .bytes(
                                text + end,
                                file.margin("header", "even", run("Even " + name))
                                        + file.margin("header", "default", run("Odd " + name))
                                        + footer);
            case SECTIONS ->
                file.bytes(text + section(footer) + end, file.margin("footer", "default", run("Annex " + name)));
            case ODD_PAGE_START -> file.bytes(text + section(footer) + end, "<w:type w:val='oddPage'/>");
            case TEXT_BOX -> file.bytes(text + "<w:p>" + run("Box") + textBox(name) + "</w:p>", footer);
            case BEGINS_WITH_TABLE -> file.bytes(table(name) + text + table(name) + "<w:p/>", footer);
            case ENDS_AT_THE_FOOT_OF_A_PAGE -> file.bytes(lines(name, LINES_A_PAGE - 2 + n) + "<w:p/>", footer);
            case HEADER_ONLY_LATER -> file.bytes(text + section("") + end, footer);
            case COLUMNS -> file.bytes(text + section(footer) + end, "<w:type w:val='continuous'/><w:cols w:num='2'/>");
            case NUMBERED_BY_STYLE ->
                file.part("numbering", NUMBERING)
                        .styles("<w:style w:type='paragraph' w:styleId='Clause'>" + IN_LIST + "</w:style>")
                        .bytes(text + styled("Clause", "a"), footer);
            case NOTES ->
                file.part("footnotes", "<w:footnote w:id='2'>" + paragraph("Note " + name) + "</w:footnote>")
                        .bytes(text + "<w:p><w:r><w:footnoteReference w:id='2'/></w:r></w:p>", footer);
            case CONTENTS ->
                file.bytes(
                        "<w:p>" + field("TOC \\o \"1-2\" \\h", "Stale entry 77") + "</w:p>" + BREAK + text + BREAK
                                + styled("H1", "Closing") + end,
                        footer);
        };
    }

    private static String lines(String name, int count) {
        return paragraph("A line for " + name).repeat(count);
    }

    private static String section(String settings) {
        return "<w:p><w:pPr><w:sectPr>" + settings + A5 + "</w:sectPr></w:pPr>" + run("End of part") + "</w:p>";
    }

    private static String table(String name) {
        return "<w:tbl><w:tblPr><w:tblW w:w='3000' w:type='dxa'/><w:tblBorders><w:top w:val='single' w:sz='4'/>"
                + "</w:tblBorders></w:tblPr><w:tblGrid><w:gridCol w:w='3000'/></w:tblGrid><w:tr><w:tc>"
                + paragraph(name) + "</w:tc></w:tr></w:tbl>";
    }

    private static String textBox(String name) {
        String size = "cx='1500000' cy='400000'";
        return "<w:r><mc:AlternateContent><mc:Choice Requires='wps'><w:drawing><wp:anchor behindDoc='0' simplePos='0'"
                + " relativeHeight='1' allowOverlap='1' layoutInCell='1' locked='0'><wp:simplePos x='0' y='0'/>"
                + "<wp:positionH relativeFrom='page'><wp:posOffset>3000000</wp:posOffset></wp:positionH>"
                + "<wp:positionV relativeFrom='page'><wp:posOffset>900000</wp:posOffset></wp:positionV><wp:extent "
                + size + "/><wp:wrapNone/><wp:docPr id='5' name='Box'/><a:graphic><a:graphicData uri="
                + "'http://schemas.microsoft.com/office/word/2010/wordprocessingShape'><wps:wsp><wps:cNvSpPr txBox='1'/>"
                + "<wps:spPr><a:xfrm><a:off x='0' y='0'/><a:ext " + size + "/></a:xfrm><a:prstGeom prst='rect'/>"
                + "<a:solidFill><a:srgbClr val='FFCC00'><a:alpha val='50000'/></a:srgbClr></a:solidFill></wps:spPr>"
                + "<wps:txbx><w:txbxContent>" + paragraph("Boxed " + name) + "</w:txbxContent></wps:txbx><wps:bodyPr/>"
                + "</wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></mc:Choice></mc:AlternateContent></w:r>";
    }
}
