package dev.pressrun.engine.signature;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.nio.charset.StandardCharsets;

/** The kind of a file. */
public enum Signature {
    /** A zip that holds WordprocessingML: .docx, .dotx, .docm or .dotm. */
    WORD("a Word document"),
    DOC("a Word 97-2003 document"),
    RTF("an RTF document"),
    ODT("an OpenDocument text"),
    /** A zip that is no office document. */
    ZIP("a zip archive, not a document"),
    TEXT("plain text or markup, not a Word document; open it in Word and save it as .docx"),
    ENCRYPTED("encrypted with a password; save a copy without one"),
    SPREADSHEET("a spreadsheet, not a Word document; the template comes first and the records second"),
    PRESENTATION("a presentation, not a Word document"),
    PDF("a PDF, which cannot be filled in; use the Word document that it was made from"),
    EMPTY("empty (0 bytes)"),
    TRUNCATED("truncated or damaged; copy or save it again"),
    UNKNOWN("of an unknown type, not a Word document");

    private static final int HEAD = 1024;
    private static final String OLE = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";

    private final String description;

    Signature(String description) {
        this.description = description;
    }

    /** @throws ProblemException if it is a zip that unpacks to more than the limits */
    public static Signature of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD), StandardCharsets.ISO_8859_1);
        if (head.isEmpty()) {
            return EMPTY;
        }
        if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            return ZipSignature.of(file);
        }
        if (head.startsWith(OLE)) {
            return OleSignature.of(file);
        }
        if (OLE.startsWith(head) || "PK\3\4".startsWith(head)) {
            return TRUNCATED;
        }
        String text = head.replaceFirst("^(\u00ef\u00bb\u00bf)?\\s*", "");
        if (text.startsWith("{\\rtf")) {
            return groupsClose(file) ? RTF : TRUNCATED;
        }
        if (text.startsWith("%PDF-")) {
            return PDF;
        }
        boolean utf16 = head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff");
        return utf16 || head.chars().noneMatch(c -> c < '\t') ? TEXT : UNKNOWN;
    }

    /** Whether LibreOffice must make a .docx of it first. */
    public boolean needsConversion() {
        return this == DOC || this == RTF || this == ODT;
    }

    /** The error for a file of this kind that was given as a template. */
    public ProblemException refusal(String fileName) {
        return new ProblemException(Code.TEMPLATE_UNUSABLE, fileName + " is " + description);
    }

    // LibreOffice reads half an RTF file without complaint, which would give half a letter.
    private static boolean groupsClose(byte[] rtf) {
        RtfTokens tokens = new RtfTokens(rtf);
        while (tokens.next()) {
            if (tokens.closesGroup() && tokens.depth() == 0) {
                return true;
            }
        }
        return false;
    }
}
