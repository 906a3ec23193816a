package dev.pressrun.engine.legacy;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;

/**
 * A document whose fields have been turned into ordinary text between three marks. LibreOffice drops the switches of a
 * MERGEFIELD, empties an IF, and opens the file that an RTF's INCLUDEPICTURE names; text it leaves alone.
 *
 * @param marks the characters that stand for a field's begin, separator and end
 * @param text all its text, to check the conversion against
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
public record Disguised(byte[] bytes, String marks, String text) {
    static final String PRIVATE_MARKS = "\ue9f0\ue9f1\ue9f2";

    /** @throws ProblemException if the document has fields that a .docx cannot hold */
    public static Disguised of(byte[] document, Signature kind) {
        return switch (kind) {
            case DOC -> DocDisguise.of(document);
            case RTF -> RtfDisguise.of(document);
            case ODT -> OdtDisguise.of(document);
            default -> throw new IllegalArgumentException(kind + " needs no conversion");
        };
    }

    /**
     * Makes real fields again in the .docx that these bytes were converted to.
     *
     * @throws ProblemException if a tag or a field did not survive
     */
    public byte[] reveal(byte[] docx) {
        return Revelation.of(docx, this);
    }

    static ProblemException refusal(String cause) {
        return new ProblemException(Code.TEMPLATE_UNUSABLE, cause + "; open the template in Word and save it as .docx");
    }
}
