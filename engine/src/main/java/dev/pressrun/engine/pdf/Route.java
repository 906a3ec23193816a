package dev.pressrun.engine.pdf;

/**
 * The way that a template's documents take to PDF. Records can change it, as when they bring in a subdocument.
 *
 * @param batched whether many are converted at once
 * @param reason why, in words
 */
public record Route(boolean batched, String reason) {

    /** Judges a template from what it uses, with its tags and merge fields still in it. */
    public static Route of(byte[] template, PdfOptions options) {
        try {
            new Manuscript(template).survey(options, true);
            return new Route(true, "it uses nothing that would differ in a batch; samples are converted both ways");
        } catch (Unbatchable e) {
            return new Route(false, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return (batched ? "in batches: " : "one at a time: ") + reason;
    }
}
