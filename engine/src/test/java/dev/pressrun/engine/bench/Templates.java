package dev.pressrun.engine.bench;

import static dev.pressrun.engine.office.WordFile.paragraph;
import static dev.pressrun.engine.office.WordFile.run;
import static dev.pressrun.engine.office.WordFile.styled;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.office.WordFile;
import dev.pressrun.engine.opc.OpcPackage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The papers of an invented lending library: a letter of one page, a statement with a table, an agreement of twelve. */
final class Templates {
    private static final String A4 = "<w:pgSz w:w=\"11906\" w:h=\"16838\"/>";
    private static final String SPACED = "<w:style w:type='paragraph' w:styleId='Body'><w:name w:val='Body'/>"
            + "<w:pPr><w:spacing w:after='140' w:line='264' w:lineRule='auto'/></w:pPr></w:style>";
    private static final String ADDRESS = paragraph("{{ given }} {{ family }}")
            + paragraph("{{ road }}")
            + styled("Body", "{{ town }} {{ zone }}")
            + styled("Body", "{{ written }}");
    private static final List<String> TERMS = List.of(
            "The Library lends tools to {{ given }} {{ family }} for use at home and nowhere else.",
            "A tool is due back by closing time on the last day shown on its ticket, clean and with all of its parts.",
            "Where a tool is damaged by anything other than fair wear, the Member pays for its repair or replacement.",
            "The Member tells the Library at once of any fault, and does not try to mend a tool that runs on mains power.",
            "Fees are charged to card {{ card }} and fall due on the first working day of the following month.",
            "Either party may end this agreement by a month's notice in writing, once every loan has been returned.");

    private Templates() {}

    static byte[] letter(boolean withLogo) throws IOException {
        return finish(
                new WordFile(),
                withLogo,
                ADDRESS + styled("H1", "Your membership renews on {{ renews }}")
                        + styled("Body", "Dear {{ given }},")
                        + "<w:p>"
                        + run("Another year of borrowing is nearly over. From {{ renews }} the fee for the {{ ")
                        + "<w:proofErr w:type='spellStart'/>" + run("tier") + "<w:proofErr w:type='spellEnd'/>"
                        + run(" }} membership at {{ road }} goes from {{ fee }} to ")
                        + "<w:r><w:rPr><w:b/></w:rPr><w:t>{{ next_fee }}</w:t></w:r>"
                        + "<w:r><w:rPr><w:i/></w:rPr><w:t xml:space='preserve'> a year.</w:t></w:r></w:p>"
                        + paragraph("{%p if by_mandate %}")
                        + styled(
                                "Body", "We hold a mandate for card {{ card }}, so the renewal needs nothing from you.")
                        + paragraph("{%p else %}")
                        + styled(
                                "Body",
                                "Please pay at the counter before {{ renews }}, and bring card {{ card }} along.")
                        + paragraph("{%p endif %}")
                        + table(
                                2,
                                row("Card", "{{ card }}")
                                        + row("Membership", "{{ tier }}")
                                        + row("This year", "{{ fee }}")
                                        + row("Next year", "{{ next_fee }}"))
                        + styled(
                                "Body",
                                "The rise pays for a second workshop evening and for sharpening, which until now"
                                        + " was done by volunteers. If the fee is more than you can spare, speak to anyone at"
                                        + " the counter: a fund exists for just that, and nobody will ask you why you need it.")
                        + styled("Body", "With thanks for another year,") + paragraph("The membership desk"));
    }

    static byte[] statement() throws IOException {
        return finish(
                new WordFile(),
                true,
                ADDRESS
                        + styled("H1", "Loans on card {{ card }}")
                        + styled("Body", "This is what you have borrowed since we last wrote to {{ road }}.")
                        + table(
                                4,
                                row("Day", "Tool", "Nights", "Charge")
                                        + row("{%tr for loan in loans %}", "", "", "")
                                        + row(
                                                "{{ loan.day }}",
                                                "{{ loan.tool }}",
                                                "{{ loan.nights }}",
                                                "{{ loan.charge }}")
                                        + row("{%tr endfor %}", "", "", "")
                                        + row("Together", "", "", "{{ owed }}"))
                        + paragraph(
                                "{% if by_mandate %}We will draw {{ owed }}.{% else %}Please pay {{ owed }}.{% endif %}"));
    }

    static byte[] contract() throws IOException {
        String level = "<w:lvl w:ilvl='%d'><w:start w:val='1'/><w:numFmt w:val='decimal'/><w:lvlText w:val='%s'/>"
                + "<w:pPr><w:ind w:left='600' w:hanging='600'/></w:pPr></w:lvl>";
        WordFile file = new WordFile()
                .part(
                        "footnotes",
                        "<w:footnote w:id='2'>" + paragraph("As listed at the counter in {{ town }}.")
                                + "</w:footnote>")
                .part(
                        "numbering",
                        "<w:abstractNum w:abstractNumId='0'>" + level.formatted(0, "%1.") + level.formatted(1, "%1.%2")
                                + "</w:abstractNum><w:num w:numId='1'><w:abstractNumId w:val='0'/></w:num>");
        StringBuilder body = new StringBuilder(
                ADDRESS + "<w:p>" + run("Lending agreement") + "<w:r><w:footnoteReference w:id='2'/></w:r></w:p>");
        for (int part = 0; part < 22; part++) {
            body.append(clause("H1", 0, "Part " + (char) ('A' + part)));
            for (int n = 0; n < 5; n++) {
                StringBuilder text = new StringBuilder();
                for (int sentence = 0; sentence < 4; sentence++) {
                    text.append(TERMS.get((part + n * 2 + sentence * (n + 1)) % TERMS.size()))
                            .append(' ');
                }
                boolean optional = n == 4 && part % 6 == 0;
                body.append(optional ? paragraph("{%p if by_mandate %}") : "")
                        .append(clause("Body", 1, text + "See schedule " + (part * 5 + n) + "."))
                        .append(optional ? paragraph("{%p endif %}") : "");
            }
        }
        return finish(file, true, body + paragraph("Signed: {{ given }} {{ family }}"));
    }

    private static String clause(String style, int level, String text) {
        return "<w:p><w:pPr><w:pStyle w:val='" + style + "'/><w:numPr><w:ilvl w:val='" + level
                + "'/><w:numId w:val='1'/></w:numPr></w:pPr>" + run(text) + "</w:p>";
    }

    private static String table(int columns, String rows) {
        String borders = Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
                .map(side -> "<w:" + side + " w:val='single' w:sz='4'/>")
                .collect(Collectors.joining());
        return "<w:tbl><w:tblPr><w:tblW w:w='9600' w:type='dxa'/><w:tblBorders>" + borders
                + "</w:tblBorders><w:tblLayout w:type='fixed'/></w:tblPr><w:tblGrid>"
                + ("<w:gridCol w:w='" + 9600 / columns + "'/>").repeat(columns) + "</w:tblGrid>" + rows
                + "</w:tbl><w:p/>";
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> "<w:tc><w:tcPr><w:tcW w:w='" + 9600 / cells.length + "' w:type='dxa'/></w:tcPr>"
                        + paragraph(cell) + "</w:tc>")
                .collect(Collectors.joining("", "<w:tr>", "</w:tr>"));
    }

    private static byte[] finish(WordFile file, boolean withLogo, String body) throws IOException {
        String margins = (withLogo ? file.headerWithPicture(1) : "")
                + file.margin("footer", "default", run("Tool Library, card {{ card }}, page ") + WordFile.PAGE_X_OF_Y);
        OpcPackage document =
                OpcPackage.read(file.styles(SPACED).title("Tool Library").bytes(body, margins));
        document.put(
                document.main(),
                document.xml(document.main())
                        .toString()
                        .replaceFirst("<w:pgSz[^>]*>", A4)
                        .getBytes(UTF_8));
        for (String part : document.names()) {
            if (part.endsWith(".png")) {
                document.put(part, logo());
            } else if (part.contains("header")) {
                String wide = document.xml(part)
                        .toString()
                        .replace("cx=\"400000\" cy=\"400000\"", "cx=\"1650000\" cy=\"550000\"");
                document.put(part, wide.getBytes(UTF_8));
            }
        }
        return document.toBytes();
    }

    /** Grainy, so that it weighs about 30 kB as a real one does. */
    private static byte[] logo() throws IOException {
        Random grain = new Random(1);
        BufferedImage image = new BufferedImage(600, 200, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < 200; y++) {
            for (int x = 0; x < 600; x++) {
                boolean inDisc = Math.hypot(x - 100, y - 100) < 90;
                image.setRGB(
                        x, y, inDisc ? 0x1f5f70 + grain.nextInt(64) : x > 210 && y / 25 % 2 == 1 ? 0x1f5f70 : 0xffffff);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
