package dev.pressrun.engine.legacy;

import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.office.WordFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.IntStream;
import org.docx4j.org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Builds a .doc with fields laid out as Word does it, which LibreOffice's own export cannot. */
final class DocFile {
    private static final String MARKS = "[|]";
    private static final Map<String, Integer> TYPES =
            Map.of("MERGEFIELD", 59, "IF", 7, "NEXT", 41, "SKIPIF", 43, "PAGE", 33);

    private DocFile() {}

    /** Fields are written {@code [ instruction |result]}. */
    static byte[] of(String body, String footer) throws IOException {
        WordFile word = new WordFile();
        byte[] plain = TestOffice.asDoc(
                word.bytes(WordFile.paragraph(body), word.margin("footer", "default", WordFile.run(footer))));
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(plain))) {
            ByteBuffer stream = ByteBuffer.wrap(
                            file.createDocumentInputStream("WordDocument").readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN);
            byte[] old = file.createDocumentInputStream("1Table").readAllBytes();
            ByteBuffer table = ByteBuffer.allocate(old.length + 2048)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(old);
            DocText characters = new DocText(stream, table, stream.getInt(0x1a2));
            int bodyLength = stream.getInt(76);
            addFields(characters, 0, bodyLength, stream, 0x11a, table);
            addFields(characters, bodyLength, bodyLength + stream.getInt(84), stream, 0x122, table);
            file.createOrUpdateDocument(new ByteArrayInputStream(stream.array()), "WordDocument");
            file.createOrUpdateDocument(new ByteArrayInputStream(table.array()), "1Table");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            return out.toByteArray();
        }
    }

    private static void addFields(DocText characters, int from, int to, ByteBuffer header, int at, ByteBuffer table) {
        String text = characters.read();
        int[] positions = IntStream.range(from, to)
                .filter(i -> MARKS.indexOf(text.charAt(i)) >= 0)
                .toArray();
        header.putInt(at, table.position()).putInt(at + 4, positions.length == 0 ? 0 : 6 * positions.length + 4);
        IntStream.of(positions).forEach(position -> table.putInt(position - from));
        table.putInt(to - from);
        for (int position : positions) {
            int kind = 0x13 + MARKS.indexOf(text.charAt(position));
            characters.set(position, (char) kind);
            int second = kind == 0x13 ? TYPES.get(text.substring(position + 2).split(" ", 2)[0]) : 0x80;
            table.put((byte) kind).put((byte) second);
        }
    }
}
