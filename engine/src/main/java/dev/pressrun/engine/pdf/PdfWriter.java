package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;

/**
 * Writes objects of other PDFs as a new one, in the plain syntax that every part of PDF/A allows. PDFBox's own writer
 * needs the whole file in memory and renumbers the objects it is given; this one streams, and leaves them as they are.
 */
final class PdfWriter {
    private static final Set<COSName> INDIRECT_TYPES =
            Set.of(COSName.PAGE, COSName.PAGES, COSName.FONT, COSName.FONT_DESC, COSName.ANNOT, COSName.OUTLINES);

    private final OutputStream out;
    private final boolean sharesStreams;
    private final UnaryOperator<COSBase> substitute;
    private final IdentityHashMap<COSBase, Integer> numbers = new IdentityHashMap<>();
    private final Map<String, Integer> streamsByContent = new HashMap<>();
    private final Deque<COSBase> unwritten = new ArrayDeque<>();
    private final List<Long> offsets = new ArrayList<>();
    private final Digest identity = new Digest();
    private long position;

    /**
     * @param sharesStreams whether equal streams are written once
     * @param substitute gives what to write in place of each object that is reached
     */
    PdfWriter(OutputStream out, float version, boolean sharesStreams, UnaryOperator<COSBase> substitute)
            throws IOException {
        this.out = out;
        this.sharesStreams = sharesStreams;
        this.substitute = substitute;
        emit("%PDF-" + version + "\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    /** Takes a number for an object that is given later. */
    int reserve() {
        offsets.add(0L);
        return offsets.size();
    }

    /** From now on, this object stands for that number and is not written by being reached. */
    void alias(COSBase object, int number) {
        numbers.put(object, number);
    }

    /** Writes an object and all that it leads to. */
    void write(int number, COSBase object) throws IOException {
        numbers.put(object, number);
        for (COSBase next = object; next != null; next = unwritten.poll()) {
            byte[] data = next instanceof COSStream stream ? Cos.raw(stream) : new byte[0];
            emitObject(numbers.getOrDefault(next, 0), head(next, data), next instanceof COSStream, data);
        }
    }

    /** Lets go of the objects written so far. Streams are still written only once. */
    void forget() {
        numbers.clear();
    }

    void finish(COSDictionary catalog, COSDictionary info) throws IOException {
        int root = reserve();
        write(root, catalog);
        int about = reserve();
        write(about, info);
        long table = position;
        StringBuilder end = new StringBuilder("xref\n0 " + (offsets.size() + 1) + "\n0000000000 65535 f \n");
        for (long offset : offsets) {
            String digits = Long.toString(offset);
            end.append("0".repeat(10 - digits.length())).append(digits).append(" 00000 n \n");
        }
        String id = "<" + identity.hex().substring(0, 32) + ">";
        end.append("trailer\n<</Size " + (offsets.size() + 1) + "/Root " + root + " 0 R/Info " + about + " 0 R");
        emit(end + "/ID[" + id + id + "]>>\nstartxref\n" + table + "\n%%EOF\n");
    }

    private void emitObject(int number, byte[] head, boolean isStream, byte[] data) throws IOException {
        offsets.set(number - 1, position);
        identity.add(head);
        emit(number + " 0 obj\n");
        emit(head);
        if (isStream) {
            emit("\nstream\n");
            emit(data);
            emit("\nendstream");
        }
        emit("\nendobj\n");
    }

    private byte[] head(COSBase object, byte[] data) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream(256);
        if (object instanceof COSStream stream) {
            COSDictionary dictionary = Cos.copy(stream);
            dictionary.setInt(COSName.LENGTH, data.length);
            spell(dictionary, head);
        } else {
            spell(object, head);
        }
        return head.toByteArray();
    }

    private void value(COSBase given, ByteArrayOutputStream to) throws IOException {
        COSBase value = substitute.apply(Cos.resolve(given));
        boolean indirect = value instanceof COSDictionary dictionary
                && (given instanceof COSObject
                        || value instanceof COSStream
                        || numbers.containsKey(value)
                        || dictionary.containsKey(COSName.PARENT)
                        || (dictionary.getItem(COSName.TYPE) instanceof COSName type && INDIRECT_TYPES.contains(type)));
        if (indirect) {
            to.writeBytes((numberOf(value) + " 0 R").getBytes(ISO_8859_1));
        } else {
            spell(value, to);
        }
    }

    private int numberOf(COSBase object) throws IOException {
        Integer number = numbers.get(object);
        if (number == null) {
            if (object instanceof COSStream stream && !stream.containsKey(COSName.RESOURCES)) {
                number = writeOnce(stream);
            } else {
                number = reserve();
                unwritten.add(object);
            }
            numbers.put(object, number);
        }
        return number;
    }

    /** A logo that stands in a thousand letters is stored once. */
    private int writeOnce(COSStream stream) throws IOException {
        byte[] data = Cos.raw(stream);
        byte[] head = head(stream, data);
        // Checksums are free where SHA-256 is not; it is needed only to be sure that two streams are the same.
        CRC32 checksum = new CRC32();
        checksum.update(data);
        String content =
                sharesStreams ? new Digest().add(head).add(data).hex() : offsets.size() + " " + checksum.getValue();
        Integer number = streamsByContent.get(content);
        if (number == null) {
            number = reserve();
            streamsByContent.put(content, number);
            identity.add(content);
            emitObject(number, head, true, data);
        }
        return number;
    }

    private void spell(COSBase value, ByteArrayOutputStream to) throws IOException {
        if (value instanceof COSDictionary dictionary) {
            to.writeBytes(new byte[] {'<', '<'});
            for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
                entry.getKey().writePDF(to);
                to.write(' ');
                value(entry.getValue(), to);
            }
            to.writeBytes(new byte[] {'>', '>'});
        } else if (value instanceof COSArray array) {
            to.write('[');
            for (COSBase item : array) {
                value(item, to);
                to.write(' ');
            }
            to.write(']');
        } else if (value instanceof COSString string) {
            to.writeBytes(("<" + HexFormat.of().formatHex(string.getBytes()) + ">").getBytes(ISO_8859_1));
        } else if (value instanceof COSName name) {
            name.writePDF(to);
        } else if (value instanceof COSInteger integer) {
            integer.writePDF(to);
        } else if (value instanceof COSFloat real) {
            real.writePDF(to);
        } else {
            to.writeBytes((value instanceof COSBoolean truth ? "" + truth.getValue() : "null").getBytes(ISO_8859_1));
        }
    }

    private void emit(String text) throws IOException {
        emit(text.getBytes(ISO_8859_1));
    }

    private void emit(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
