package dev.pressrun.engine;

import dev.pressrun.engine.compose.Composed.Sheet;
import dev.pressrun.engine.names.SafePath;
import dev.pressrun.engine.pdf.PdfPress;
import dev.pressrun.engine.pdf.Pressed;
import dev.pressrun.engine.prose.PrintablePage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns what a template has filled into the files of each format. Safe for use by many threads. */
final class Finishing {
    /** Enough documents that handing a batch to a thread costs nothing beside making them. */
    private static final int BATCH_WITHOUT_PDF = 64;

    private static final String MAIN = "";

    private final Blueprint blueprint;
    private final Format own;
    private final boolean keepsOwn;
    private final boolean makesPdf;
    private final Supplier<PdfPress> newPress;
    /** A press batches documents of one design, so each kind of appendix has its own. */
    private final Map<String, PdfPress> presses = new ConcurrentHashMap<>();

    Finishing(Blueprint blueprint, List<Format> formats, Supplier<PdfPress> newPress) {
        this.blueprint = blueprint;
        this.own = blueprint.composition().wordFile() == null ? Format.HTML : Format.DOCX;
        this.keepsOwn = formats.contains(Format.DOCX) || formats.contains(Format.HTML);
        this.makesPdf = formats.contains(Format.PDF);
        this.newPress = newPress;
    }

    int batchSize() {
        return !makesPdf
                ? BATCH_WITHOUT_PDF
                : own == Format.HTML ? 1 : press(MAIN).batchSize();
    }

    /** Converts the sheets of all drafts together. */
    Batch finish(List<Draft> drafts) {
        Batch batch = new Batch();
        if (makesPdf) {
            drafts.stream()
                    .flatMap(draft -> draft.sheets().stream())
                    .collect(Collectors.groupingBy(Finishing::designOf))
                    .forEach(batch::convert);
        }
        return batch;
    }

    private static String designOf(Sheet sheet) {
        return sheet.appendix() == null ? MAIN : sheet.appendix().componentId();
    }

    private PdfPress press(String design) {
        return presses.computeIfAbsent(design, none -> newPress.get());
    }

    final class Batch {
        private final Map<Sheet, Pressed> pdfs = new HashMap<>();

        private void convert(String design, List<Sheet> sheets) {
            List<byte[]> contents = sheets.stream().map(Sheet::content).toList();
            PdfPress press = press(design);
            List<Pressed> pressed = own == Format.HTML
                    ? contents.stream()
                            .map(PrintablePage::of)
                            .map(press::pressHtml)
                            .toList()
                    : press.press(contents);
            for (int i = 0; i < sheets.size(); i++) {
                pdfs.put(sheets.get(i), pressed.get(i));
            }
        }

        /** A record gives all its files or none. */
        List<Document> documents(String name, Draft draft) {
            List<Document> documents = new ArrayList<>(2);
            for (Sheet sheet : draft.sheets()) {
                if (pdfs.get(sheet) instanceof Pressed.Failed failed) {
                    draft.fail(failed.problem().problems());
                    return List.of();
                }
                Pressed.Pdf pdf = (Pressed.Pdf) pdfs.get(sheet);
                String file = sheet.appendix() == null
                        ? name
                        : name + SafePath.APPENDIX + sheet.appendix().numbering();
                if (keepsOwn) {
                    documents.add(new Document(file, own, sheet.content(), pdf == null ? null : pdf.pages()));
                }
                if (pdf != null) {
                    draft.warn(pdf.warnings().stream()
                            .filter(warning -> !blueprint.warnings().contains(warning))
                            .toList());
                    documents.add(new Document(file, Format.PDF, pdf.bytes(), pdf.pages()));
                }
            }
            return documents;
        }
    }
}
