package dev.pressrun.engine.pdf;

import java.util.HashSet;
import java.util.Set;

/** What a press has learnt about its template: how large a batch should be, and which shapes have been sampled. */
final class Pace {
    /** Below this, the sample costs what the batch saves. */
    static final int SMALLEST = 4;

    private static final int LARGEST = 24;
    private static final int PAGES = 48;
    private static final int BYTES = 16 << 20;
    private static final int SPOT_CHECK_EVERY = 50;
    private static final int SURVEY_EVERY = 16;
    private static final int MISHAPS_IN_A_ROW = 3;
    private static final int SHAPES_KEPT = 10_000;

    private final Set<String> proven = new HashSet<>();
    private int ceiling = LARGEST;
    private double pages = 2;
    private double bytes;
    private double batchable = 1;
    private int batches;
    private int passedOver;
    private int mishaps;

    synchronized int batchSize() {
        int size = (int) Math.min(ceiling, Math.min(PAGES / pages, BYTES / Math.max(1, bytes)));
        return size < SMALLEST || batchable < 0.1 ? 1 : size;
    }

    /** While batches are not asked for, a document is surveyed now and then, to learn whether they would pay again. */
    synchronized boolean isWorthSurveying(int documents) {
        if (ceiling < SMALLEST) {
            return false;
        }
        return batchSize() > 1 ? documents >= SMALLEST : ++passedOver % SURVEY_EVERY == 0;
    }

    synchronized void sawDocument(int size, boolean couldBeBatched) {
        bytes = bytes == 0 ? size : average(bytes, size);
        batchable = average(batchable, couldBeBatched ? 1 : 0);
    }

    synchronized void sawPages(int count) {
        pages = average(pages, Math.max(1, count));
    }

    synchronized boolean isProven(String shape) {
        return proven.contains(shape);
    }

    synchronized void prove(String shape) {
        if (proven.size() < SHAPES_KEPT) {
            proven.add(shape);
        }
    }

    synchronized boolean isSpotCheckDue() {
        return ++batches % SPOT_CHECK_EVERY == 0;
    }

    synchronized void succeeded() {
        mishaps = 0;
    }

    /** A batch could not be converted or cut. One record may be to blame, but not time after time. */
    synchronized void failed() {
        if (++mishaps >= MISHAPS_IN_A_ROW) {
            stop();
        }
    }

    synchronized void shrinkBelow(int size) {
        ceiling = Math.min(ceiling, size / 2);
    }

    synchronized void stop() {
        ceiling = 0;
    }

    private static double average(double before, double latest) {
        return before + (latest - before) / 8;
    }
}
