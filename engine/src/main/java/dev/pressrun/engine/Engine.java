package dev.pressrun.engine;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.Normaliser;
import dev.pressrun.engine.office.OfficePool;
import dev.pressrun.engine.office.OfficeSettings;
import dev.pressrun.engine.office.OfficeStatistics;
import dev.pressrun.engine.pdf.PdfOptions;
import dev.pressrun.engine.pdf.PdfPress;
import dev.pressrun.engine.pdf.PressStatistics;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/**
 * Compiles templates, and owns the threads and the LibreOffice processes that render them. Neither starts before it is
 * needed. Safe for use by many threads.
 */
public final class Engine implements AutoCloseable {
    private final Pipeline pipeline;
    private final OfficePool office;
    private final PressStatistics pressStatistics = new PressStatistics();

    /** Renders on all cores. */
    public Engine() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** With as many LibreOffice processes as threads. */
    public Engine(int threads) {
        this(threads, OfficeSettings.of(threads));
    }

    public Engine(int threads, OfficeSettings officeSettings) {
        pipeline = new Pipeline(threads);
        office = new OfficePool(officeSettings);
    }

    /** Converts a .doc, RTF or ODT template, so that it can be stored ready to compile, and refuses what is no template. */
    public TemplateFiles prepare(TemplateFiles files) {
        return new Normaliser(office).prepare(files);
    }

    /**
     * Prepares the files if need be, and compiles them. Options without a clock get the present time in UTC.
     *
     * @throws ProblemException if the template or the options are at fault
     */
    public Template compile(TemplateFiles files, RunOptions options) {
        Blueprint blueprint = new Blueprint(prepare(files), options);
        PdfOptions pdf = new PdfOptions(options.pdfa(), options.tagged());
        Finishing finishing =
                new Finishing(blueprint, options.formats(), () -> new PdfPress(office, pdf, pressStatistics));
        return new CompiledTemplate(blueprint, options.pinned(Clock.systemUTC()), finishing, pipeline);
    }

    /** Reports a template's fields and what is wrong with it, in place of throwing. */
    public Inspection inspect(TemplateFiles files, RunOptions options) {
        try {
            TemplateFiles prepared = prepare(files);
            Blueprint blueprint = new Blueprint(prepared, options);
            return Inspection.of(prepared, blueprint).audited(blueprint);
        } catch (ProblemException e) {
            return new Inspection(files.name(), List.of(), e.problems(), List.of(), null, Map.of());
        }
    }

    /**
     * Refuses what {@link #inspect} would find a problem in, without the slow search for warnings.
     *
     * @throws ProblemException with the same problems
     */
    public void check(TemplateFiles files, RunOptions options) {
        TemplateFiles prepared = prepare(files);
        List<Problem> problems =
                Inspection.of(prepared, new Blueprint(prepared, options)).problems();
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }

    /**
     * Starts up to so many LibreOffice processes in the background, ahead of the first PDF.
     *
     * @throws dev.pressrun.engine.office.OfficeUnavailableException if LibreOffice is not installed
     */
    public void warmUp(int processes) {
        office.warmUp(processes);
    }

    public OfficeStatistics officeStatistics() {
        return office.statistics();
    }

    public PressStatistics pressStatistics() {
        return pressStatistics;
    }

    @Override
    public void close() {
        pipeline.close();
        office.close();
    }
}
