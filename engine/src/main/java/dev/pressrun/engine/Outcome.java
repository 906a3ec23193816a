package dev.pressrun.engine;

import dev.pressrun.engine.manifest.ManifestEntry;
import java.util.List;

/**
 * What became of one order.
 *
 * @param documents the files to store: one for each format and appendix; none if nothing was rendered
 * @param entries one for each record of the order; the records of a label sheet all name the same files
 */
public record Outcome(List<Document> documents, List<ManifestEntry> entries) {}
