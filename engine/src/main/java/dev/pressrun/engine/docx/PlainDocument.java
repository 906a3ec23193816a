package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import java.util.Set;

/** Makes a macro-free .docx of a .dotx, .docm or .dotm. */
final class PlainDocument {
    private static final String TYPE =
            "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
    private static final Set<String> MACRO_PARTS = Set.of("vbaProject", "wordVbaData", "keyMapCustomizations");

    private PlainDocument() {}

    static void make(OpcPackage source) {
        source.types().set(source.main(), TYPE);
        for (String part : source.names()) {
            source.relationships(part).removeIf(link -> MACRO_PARTS.contains(link.kind()));
        }
        // Filling the document breaks a signature, and a custom ribbon only calls macros.
        source.relationships("")
                .removeIf(link ->
                        link.type().contains("digital-signature") || link.kind().equals("extensibility"));
        if (String.valueOf(source.types().of("any.bin")).contains("vbaProject")) {
            source.types().removeExtension("bin");
            source.names().stream()
                    .filter(part -> source.types().of(part) == null)
                    .forEach(part -> source.types().set(part, "application/octet-stream"));
        }
    }
}
