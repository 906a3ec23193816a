package dev.pressrun.engine.legacy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.docx4j.org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * Disguises the merge fields of a binary Word file. A field's three special characters are overwritten in place and
 * taken off the story's list of fields, so nothing else in the file moves. Sections are those of [MS-DOC].
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
final class DocDisguise {
    private static final String MAIN_STREAM = "WordDocument";
    private static final int WORD_97 = 0xC0;
    // 2.5.4: the lengths of the stories, in the order of their text. 2.5.6: the index of each one's list of fields.
    private static final int STORY_LENGTHS = 76;
    private static final int[] FIELD_LISTS = {16, 18, 17, 20, 19, 48, 57, 59};
    private static final int PIECE_TABLE = 33;
    private static final int BEGIN = 0x13;
    private static final int END = 0x15;
    private static final String RARE = "¤¦¬¯¸þÞðÐÿ¹¾¼µ¶±¢¥";
    private static final Pattern MERGES = Pattern.compile(
            "\\s*(=|(MERGE(FIELD|REC|SEQ)|(NEXT|SKIP)?IF|NEXT|GREETINGLINE|ADDRESSBLOCK|SET|ASK|FILLIN|COMPARE|QUOTE)\\b)",
            Pattern.CASE_INSENSITIVE);
    // 2.9.90: INCLUDE, DDE, DDEAUTO, INCLUDETEXT and DATABASE. LibreOffice goes by this number, not by the text.
    private static final Set<Integer> READS_FILES = Set.of(36, 45, 46, 68, 78);

    private final ByteBuffer stream;
    private final ByteBuffer table;
    private final DocText characters;
    private final String text;
    private final String marks;

    private record Entry(int position, short descriptor) {
        int kind() {
            return descriptor & 0x1f;
        }

        int fieldType() {
            return descriptor >> 8 & 0xff;
        }
    }

    private DocDisguise(ByteBuffer stream, ByteBuffer table) {
        this.stream = stream;
        this.table = table;
        characters = new DocText(stream, table, stream.getInt(pair(PIECE_TABLE)));
        text = characters.read();
        marks = RARE.chars()
                .filter(c -> text.indexOf(c) < 0)
                .limit(3)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    static Disguised of(byte[] doc) {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(doc))) {
            ByteBuffer stream = read(file, MAIN_STREAM);
            if (stream.getChar(2) < WORD_97) {
                return ofWord95(doc, stream);
            }
            String tableName = (stream.get(11) & 2) == 0 ? "0Table" : "1Table";
            DocDisguise disguise = new DocDisguise(stream, read(file, tableName));
            if (!disguise.hideFields()) {
                return new Disguised(doc, Disguised.PRIVATE_MARKS, disguise.text);
            }
            file.createOrUpdateDocument(new ByteArrayInputStream(stream.array()), MAIN_STREAM);
            file.createOrUpdateDocument(new ByteArrayInputStream(disguise.table.array()), tableName);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            return new Disguised(out.toByteArray(), disguise.marks, disguise.text);
        } catch (IOException | IndexOutOfBoundsException e) {
            throw Disguised.refusal("the .doc file is damaged");
        }
    }

    private static Disguised ofWord95(byte[] doc, ByteBuffer stream) {
        if (new String(stream.array(), StandardCharsets.ISO_8859_1).contains("MERGEFIELD")) {
            throw Disguised.refusal("the merge fields of a Word 95 file cannot be converted");
        }
        return new Disguised(doc, Disguised.PRIVATE_MARKS, "");
    }

    private boolean hideFields() {
        boolean any = false;
        int storyStart = 0;
        for (int story = 0; story < FIELD_LISTS.length; story++) {
            any |= hideFields(pair(FIELD_LISTS[story]), storyStart);
            storyStart += stream.getInt(STORY_LENGTHS + 4 * story);
        }
        return any;
    }

    /** An outermost field is hidden with all inside it, since LibreOffice flattens nested fields. */
    private boolean hideFields(int pair, int storyStart) {
        int list = stream.getInt(pair);
        int count = (stream.getInt(pair + 4) - 4) / 6;
        List<Entry> kept = new ArrayList<>();
        List<Entry> field = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < count; i++) {
            Entry entry = new Entry(table.getInt(list + 4 * i), table.getShort(list + 4 * (count + 1) + 2 * i));
            field.add(entry);
            depth = Math.max(0, depth + (entry.kind() == BEGIN ? 1 : entry.kind() == END ? -1 : 0));
            if (depth == 0 || i == count - 1) {
                if (field.stream().anyMatch(part -> mustBeHidden(part, storyStart))) {
                    field.forEach(part -> hide(part, storyStart));
                } else {
                    kept.addAll(field);
                }
                field.clear();
            }
        }
        if (kept.size() >= count) {
            return false;
        }
        int last = table.getInt(list + 4 * count);
        ByteBuffer shorter = table.slice(list, 6 * count + 4).order(ByteOrder.LITTLE_ENDIAN);
        kept.forEach(entry -> shorter.putInt(entry.position));
        shorter.putInt(last);
        kept.forEach(entry -> shorter.putShort(entry.descriptor));
        stream.putInt(pair + 4, kept.isEmpty() ? 0 : shorter.position());
        return true;
    }

    private boolean mustBeHidden(Entry entry, int storyStart) {
        return entry.kind() == BEGIN
                && (READS_FILES.contains(entry.fieldType())
                        || MERGES.matcher(text)
                                .region(storyStart + entry.position + 1, text.length())
                                .lookingAt());
    }

    private void hide(Entry entry, int storyStart) {
        if (marks.length() < 3 || text.charAt(storyStart + entry.position) != entry.kind()) {
            throw Disguised.refusal("the merge fields of this .doc file cannot be converted");
        }
        characters.set(storyStart + entry.position, marks.charAt(entry.kind() - BEGIN));
    }

    /** Where the header holds an offset into the table stream, followed by a length. */
    private static int pair(int index) {
        return 154 + 8 * index;
    }

    private static ByteBuffer read(POIFSFileSystem file, String name) throws IOException {
        try (InputStream in = file.createDocumentInputStream(name)) {
            return ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
