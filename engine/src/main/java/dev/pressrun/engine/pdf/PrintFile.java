package dev.pressrun.engine.pdf;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * Joins a run's PDFs, in the order given, into files for a print shop, with an index of each document's pages. It holds
 * one document in memory at a time, and the same documents give the same bytes.
 */
public final class PrintFile implements Closeable {
    /** The folder, among a run's outputs, that holds all of it. */
    public static final String FOLDER = "print/";

    public static final String INDEX = FOLDER + "index.csv";

    private static final int USUAL_CAP = 5_000;

    private final int pageCap;
    private final boolean duplex;
    private final Destination destination;
    private final Writer index;
    private @Nullable Volume volume;
    private int volumes;

    /** Where the files go. Each stream is closed when its file is whole. */
    @FunctionalInterface
    public interface Destination {
        OutputStream open(String path) throws IOException;
    }

    /**
     * @param pageCap the most pages of a file, or null for 5,000. A document is never cut, so a longer one gets a file to itself
     * @param duplex whether a blank page follows a document with an odd number, so that each begins on a new sheet
     */
    public PrintFile(@Nullable Integer pageCap, boolean duplex, Destination destination) throws IOException {
        this.pageCap = pageCap == null ? USUAL_CAP : pageCap;
        this.duplex = duplex;
        this.destination = destination;
        index = new BufferedWriter(new OutputStreamWriter(destination.open(INDEX), StandardCharsets.UTF_8));
        index.write("record,file,first_page,last_page,blank_pages\r\n");
    }

    /** @param record the number by which the manifest knows it */
    public void add(long record, byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            int pages = document.getNumberOfPages();
            int blank = duplex ? pages % 2 : 0;
            if (volume != null && volume.pages() + pages + blank > pageCap) {
                finishVolume();
            }
            if (volume == null) {
                volumes++;
                volume = new Volume(new BufferedOutputStream(destination.open(path(volumes)), 1 << 16), document);
            }
            int before = volume.pages();
            volume.add(document, blank == 1);
            index.write(
                    record + "," + name(volumes) + "," + (before + 1) + "," + (before + pages) + "," + blank + "\r\n");
        }
    }

    @Override
    public void close() throws IOException {
        try (index) {
            finishVolume();
        }
    }

    private void finishVolume() throws IOException {
        Volume full = volume;
        volume = null;
        if (full != null) {
            full.finish();
        }
    }

    /** The path of a file, counted from 1. */
    public static String path(int number) {
        return FOLDER + name(number);
    }

    private static String name(int number) {
        return String.format(Locale.ROOT, "print-%04d.pdf", number);
    }
}
