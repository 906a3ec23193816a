package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the XML of one part of a workbook, within the limits on size and without any outside entity. */
final class WorkbookPart implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Guard bytes;
    private final XMLStreamReader xml;
    private int depth;

    WorkbookPart(InputStream content, long crc, long limit) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD these would count only the likes of &amp;, of which a long sheet may hold any number.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        bytes = new Guard(content, crc, limit);
        xml = factory.createXMLStreamReader(bytes);
    }

    /** The depth of the element that was just entered. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere inside the one at that depth and gives its name; null when that one ends. */
    @Nullable
    String nextIn(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            bytes.sinceStep = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > Limits.NESTING) {
                    throw new ProblemException(
                            List.of(Limits.exceeded("the workbook's XML", Limits.NESTING, "levels")));
                }
                return xml.getLocalName();
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return null;
    }

    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads the current element, which holds only text. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** Reads the current string item, leaving out the phonetic guides of East Asian text. */
    String richText() throws XMLStreamException {
        int item = depth;
        StringBuilder text = new StringBuilder(0);
        for (String name; (name = nextIn(item)) != null; ) {
            if (name.equals("rPh")) {
                skip();
            } else if (name.equals("t") && text.append(text()).length() > Limits.ROW_CHARS) {
                throw new ProblemException(List.of(Limits.exceeded("a cell", Limits.ROW_CHARS, "characters")));
            }
        }
        return unescaped(text.toString());
    }

    private void skip() throws XMLStreamException {
        int element = depth;
        String inner = "";
        while (inner != null) {
            inner = nextIn(element);
        }
    }

    static String unescaped(String text) {
        String plain = !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return Texts.tidy(plain.replace("\r\n", "\n"));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** The XML parser holds a whole text or attribute in memory, so what it reads in one step is bounded here. */
    private static final class Guard extends java.util.zip.CheckedInputStream {
        private final long crc;
        private final long limit;
        private long total;
        private long sinceStep;

        Guard(InputStream content, long crc, long limit) {
            super(content, new CRC32());
            this.crc = crc;
            this.limit = limit;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            if (count < 0 && getChecksum().getValue() != crc) {
                throw new ZipException("a checksum does not match");
            }
            total += count;
            sinceStep += count;
            if (total > limit || sinceStep > Limits.ROW_CHARS) {
                throw new ProblemException(List.of(
                        total > limit
                                ? Limits.exceeded("the unpacked sheet", limit, "bytes")
                                : Limits.exceeded("a cell", Limits.ROW_CHARS, "bytes")));
            }
            return count;
        }
    }
}
