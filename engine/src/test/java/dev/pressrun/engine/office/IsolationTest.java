package dev.pressrun.engine.office;

import static dev.pressrun.engine.office.WordFile.field;
import static dev.pressrun.engine.office.WordFile.paragraph;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.opc.Zip;
import dev.pressrun.engine.pdf.PdfOptions;
import dev.pressrun.engine.pdf.PdfPress;
import dev.pressrun.engine.pdf.PressStatistics;
import dev.pressrun.engine.pdf.Pressed;
import dev.pressrun.engine.signature.Signature;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A template cannot make LibreOffice read a file or call a URL. Both are this test's own. */
class IsolationTest {
    private static final String PRIVATE = "PRIVATEWORD";
    private static final int PRIVATE_WIDTH = 123;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer listener;
    private List<String> places;

    @BeforeEach
    void layOutFilesAndListen(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("private.png"), WordFile.png(PRIVATE_WIDTH));
        Files.writeString(folder.resolve("private.txt"), PRIVATE);
        Files.write(folder.resolve("private.docx"), new WordFile().bytes(paragraph(PRIVATE)));
        listener = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        listener.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        listener.start();
        places = List.of(
                folder.toUri() + "private",
                "http://127.0.0.1:" + listener.getAddress().getPort() + "/private");
    }

    @AfterEach
    void nobodyCalled() {
        listener.stop(0);
        assertThat(requests).isEmpty();
    }

    @Test
    void linksInADocxAreNotFollowed() {
        for (String place : places) {
            byte[] docx = linking(place);
            assertClean(pdfOf(docx));
            // Even if a link were overlooked, the profile forbids it.
            assertClean(TestOffice.POOL.toPdf(docx, new PdfExport(0, false, true, false, false)));
        }
    }

    @Test
    void fieldsInAnRtfAreNotFollowedHoweverTheyAreSpelt() {
        for (String place : places) {
            StringBuilder rtf = new StringBuilder("{\\rtf1{\\*\\template " + place + ".docx}Visible");
            for (String name : List.of("INCLUDEPICTURE", "\\'49NCLUDEPICTURE", "{\\*\\x FORMTEXT}INCLUDEPICTURE")) {
                rtf.append("{\\field{\\*\\fldinst " + name + " \"" + place + ".png\" \\\\d}{\\fldrslt }}");
            }
            rtf.append("{\\*\\fldinst INCLUDEPICTURE \"" + place + ".png\"}");
            rtf.append(
                    "{\\shp{\\*\\shpinst\\shpright900\\shpbottom900{\\sp{\\sn shapeType}{\\sv 75}}{\\sp{\\sn pibName}{\\sv "
                            + place + ".png}}{\\sp{\\sn pibFlags}{\\sv 14}}}}");
            rtf.append("{\\field{\\*\\fldinst INCLUDETEXT \"" + place + ".txt\"}{\\fldrslt old}}\\par}");
            assertConvertsClean(rtf.toString().getBytes(ISO_8859_1));
        }
    }

    @Test
    void linksInAnOdtOrADocAreNotFollowed() {
        for (String place : places) {
            String frame = "<draw:frame svg:width='2cm' svg:height='2cm' text:anchor-type='as-char'>"
                    + "<draw:KIND xlink:href='" + place + ".EXT'/></draw:frame>";
            byte[] odt = OdtFile.of(
                    "<style:style style:name='P' style:family='paragraph'><style:paragraph-properties>"
                            + "<style:background-image xlink:href='" + place + ".png'/>"
                            + "</style:paragraph-properties></style:style>",
                    "<text:p text:style-name='P'>Visible"
                            + frame.replace("KIND", "image").replace("EXT", "png")
                            + frame.replace("KIND", "object").replace("EXT", "docx")
                            + frame.replace("KIND", "floating-frame").replace("EXT", "txt")
                            + "</text:p><text:section text:name='s'><text:section-source xlink:href='" + place
                            + ".txt' text:filter-name='Text'/><text:p>old</text:p></text:section>");
            assertConvertsClean(odt);
            assertConvertsClean(TestOffice.asDoc(linking(place)));
            if (place.startsWith("http")) {
                // With its links left in, too: LibreOffice has no means to make a request.
                TestOffice.POOL.toDocx(odt, Signature.ODT);
            }
        }
    }

    private static byte[] linking(String place) {
        WordFile file = new WordFile();
        String picture = file.relate("image", place + ".png", true);
        file.part(
                "settings",
                "<w:attachedTemplate r:id='" + file.relate("attachedTemplate", place + ".docx", true) + "'/>");
        return file.bytes(paragraph("Visible") + "<w:p>" + WordFile.drawing("r:link='" + picture + "'")
                + "<w:r><w:pict><v:shape style='width:50pt;height:50pt'><v:imagedata r:id='" + picture
                + "'/></v:shape></w:pict></w:r>"
                + field("INCLUDETEXT \"" + place + ".txt\"", "old")
                + field("INCLUDEPICTURE \"" + place + ".png\" \\d", "old")
                + field("LINK Word.Document.12 \"" + place + ".docx\" \\a \\t", "old")
                + "<w:r><w:object><v:shape id='s' style='width:50pt;height:50pt'/><o:OLEObject Type='Link'"
                + " ProgID='Word.Document.12' ShapeID='s' UpdateMode='Always' r:id='"
                + file.relate("oleObject", place + ".docx", true) + "'/></w:object></w:r></w:p>"
                + "<w:altChunk r:id='" + file.relate("aFChunk", place + ".docx", true) + "'/>" + paragraph("End"));
    }

    private static void assertConvertsClean(byte[] template) {
        byte[] docx = new Normaliser(TestOffice.POOL)
                .prepare(TemplateFiles.of("template", template))
                .document();
        assertThat(Zip.read(docx).values())
                .noneMatch(part -> new String(part, ISO_8859_1).contains(PRIVATE))
                .noneMatch(part -> new String(part, ISO_8859_1).contains("IHDR\0\0\0" + (char) PRIVATE_WIDTH));
        assertClean(pdfOf(docx));
    }

    private static byte[] pdfOf(byte[] docx) {
        PdfPress press = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, new PressStatistics());
        return ((Pressed.Pdf) press.press(List.of(docx)).get(0)).bytes();
    }

    private static void assertClean(byte[] pdf) {
        assertThat(TestOffice.text(pdf)).contains("Visible").doesNotContain(PRIVATE);
        assertThat(new String(pdf, ISO_8859_1)).doesNotContain("/Width " + PRIVATE_WIDTH);
    }
}
