package dev.pressrun.engine.compose;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one record, the main one first.
 *
 * @param foreseen null unless the template referred to appendices before they were known. The documents are then of no
 *     use, and the record must be rendered again with this list
 */
public record Composed(List<Sheet> sheets, @Nullable List<Appendix> foreseen) {

    /** A Word file, or a page if the template is HTML. */
    public static final class Sheet {
        private final @Nullable Appendix appendix;
        private final byte[] content;

        Sheet(@Nullable Appendix appendix, byte[] content) {
            this.appendix = appendix;
            this.content = content;
        }

        /** Null for the main document. */
        public @Nullable Appendix appendix() {
            return appendix;
        }

        public byte[] content() {
            return content;
        }
    }
}
