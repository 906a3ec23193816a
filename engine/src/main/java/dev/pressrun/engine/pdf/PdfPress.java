package dev.pressrun.engine.pdf;

import dev.pressrun.engine.office.Converter;
import dev.pressrun.engine.office.PdfExport;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes the PDFs of one template's documents. Where it cannot be told from the result, it converts many as one and
 * cuts them apart. Safe for use by many threads; each call keeps one core busy.
 */
public final class PdfPress {
    private static final Logger LOG = LoggerFactory.getLogger(PdfPress.class);

    private final Converter converter;
    private final PdfOptions options;
    private final PressStatistics statistics;
    private final Pace pace = new Pace();
    private final Warnings warnings = new Warnings();

    public PdfPress(Converter converter, PdfOptions options, PressStatistics statistics) {
        this.converter = converter;
        this.options = options;
        this.statistics = statistics;
    }

    /** How many documents a call should be given when that many are at hand. It changes as the press learns. */
    public int batchSize() {
        return options.tagged() ? 1 : pace.batchSize();
    }

    /** Gives a result for each .docx, in their order. A fault of the system is thrown. */
    public List<Pressed> press(List<byte[]> documents) {
        Pressed[] results = new Pressed[documents.size()];
        Map<Manuscript, Integer> positions = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            try {
                positions.put(new Manuscript(documents.get(i)), i);
            } catch (ProblemException e) {
                results[i] = new Pressed.Failed(e);
            }
        }
        IdentityHashMap<Manuscript, Pressed> done = new IdentityHashMap<>();
        for (List<Survey> family : families(positions.keySet())) {
            for (int from = 0; from < family.size(); ) {
                int left = family.size() - from;
                int size = left < batchSize() + Pace.SMALLEST ? left : batchSize();
                if (size >= Pace.SMALLEST && batchSize() > 1) {
                    batch(family.subList(from, from + size), done);
                }
                from += size;
            }
        }
        positions.forEach((manuscript, i) -> results[i] = done.computeIfAbsent(manuscript, this::alone));
        return List.of(results);
    }

    /** Makes the PDF of a page in UTF-8 that holds its pictures itself. */
    public Pressed pressHtml(byte[] html) {
        PdfExport export = new PdfExport(options.pdfaPart(), options.tagged(), false, false, false);
        return alone(() -> converter.htmlToPdf(html, export), null);
    }

    private Collection<List<Survey>> families(Collection<Manuscript> manuscripts) {
        Map<Object, List<Survey>> families = new LinkedHashMap<>();
        Map<Object, Lists> lists = new HashMap<>();
        if (!pace.isWorthSurveying(manuscripts.size())) {
            return List.of();
        }
        for (Manuscript manuscript : manuscripts) {
            try {
                Survey survey = manuscript.survey(options, false);
                Object family = survey.family();
                survey.checkLists(lists.computeIfAbsent(family, first -> new Lists(survey.document)));
                families.computeIfAbsent(family, first -> new ArrayList<>()).add(survey);
                pace.sawDocument(manuscript.bytes().length, true);
            } catch (Unbatchable | ProblemException e) {
                LOG.debug("A document is converted alone: {}", e.getMessage());
                pace.sawDocument(manuscript.bytes().length, false);
            }
        }
        return families.values();
    }

    /** What a failed batch leaves undone is converted alone, which finds the guilty record with the fewest waits. */
    private void batch(List<Survey> records, Map<Manuscript, Pressed> done) {
        try {
            byte[] joined = converter.toPdf(
                    Binder.bind(records), records.get(0).manuscript.export(options, true));
            try (PDDocument document = Loader.loadPDF(joined)) {
                BatchPdf batch = new BatchPdf(document, records.size());
                if (batch.isCrowded()) {
                    pace.shrinkBelow(records.size());
                    statistics.fallBacks.incrementAndGet();
                    return;
                }
                Map<Manuscript, Pressed.Pdf> cut = cut(batch, records);
                sample(records, cut, done);
                cut.keySet().removeAll(done.keySet());
                done.putAll(cut);
                statistics.batched.addAndGet(cut.size());
                pace.succeeded();
            }
        } catch (Unbatchable | ProblemException | IOException | IndexOutOfBoundsException e) {
            LOG.warn("A batch of {} documents is converted one at a time: {}", records.size(), e.getMessage());
            statistics.fallBacks.incrementAndGet();
            pace.failed();
        }
    }

    private Map<Manuscript, Pressed.Pdf> cut(BatchPdf batch, List<Survey> records) throws IOException {
        Map<Manuscript, Pressed.Pdf> cut = new HashMap<>();
        Boxes boxes = new Boxes(batch.resources);
        for (int i = 0; i < records.size(); i++) {
            Manuscript manuscript = records.get(i).manuscript;
            Cutting cutting = new Cutting(batch, i, records.get(i).properties);
            byte[] pdf = cutting.toBytes();
            pace.sawPages(cutting.pages.size());
            if (!cutting.isBloated(pdf.length)) {
                cut.put(
                        manuscript,
                        new Pressed.Pdf(
                                pdf, cutting.pages.size(), warnings.of(manuscript, boxes.areIn(cutting.usage))));
            }
        }
        return cut;
    }

    /** The first record follows no other and so proves nothing; it is looked at last. */
    private void sample(List<Survey> records, Map<Manuscript, Pressed.Pdf> cut, Map<Manuscript, Pressed> done)
            throws IOException {
        boolean spotCheck = pace.isSpotCheckDue();
        for (int step = 1; step <= records.size(); step++) {
            int i = step % records.size();
            Survey record = records.get(i);
            Pressed.Pdf batched = cut.get(record.manuscript);
            String shape = batched == null ? "" : record.shape(records.get(Math.max(0, i - 1)), batched.pages());
            if (batched != null && (!pace.isProven(shape) || (spotCheck && i == records.size() / 2))) {
                Pressed alone = done.computeIfAbsent(record.manuscript, this::alone);
                requireSame(batched, alone);
                if (i > 0) {
                    pace.prove(shape);
                }
            }
        }
    }

    private void requireSame(Pressed.Pdf batched, Pressed alone) throws IOException {
        if (!(alone instanceof Pressed.Pdf pdf)) {
            throw new Unbatchable("its sample could not be converted alone");
        }
        List<String> expected = Appearance.of(pdf.bytes());
        List<String> actual = Appearance.of(batched.bytes());
        for (int i = 0; i < expected.size(); i++) {
            if (!Objects.equals(expected.get(i), actual.get(i))) {
                pace.stop();
                throw new Unbatchable("a sample differs in " + expected.get(i).split(":", 2)[0] + ", so batching ends");
            }
        }
    }

    private Pressed alone(Manuscript manuscript) {
        return alone(() -> converter.toPdf(manuscript.bytes(), manuscript.export(options, false)), manuscript);
    }

    private Pressed alone(Supplier<byte[]> conversion, @Nullable Manuscript manuscript) {
        statistics.alone.incrementAndGet();
        try {
            byte[] pdf = conversion.get();
            try (PDDocument document = Loader.loadPDF(pdf)) {
                int pages = document.getNumberOfPages();
                pace.sawPages(pages);
                boolean showsBoxes = new Boxes(Usage.resourcesOf(document.getPage(0))).areAnywhere();
                Xmp.mend(document, pdf);
                return new Pressed.Pdf(pdf, pages, warnings.of(manuscript, showsBoxes));
            }
        } catch (ProblemException e) {
            return new Pressed.Failed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
