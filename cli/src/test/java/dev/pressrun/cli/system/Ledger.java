package dev.pressrun.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds a manifest and its files against what the records had to give: nothing lost, doubled or wrong. */
public final class Ledger {

    private record Row(long record, long line, String status, String file, String format, String bytes, String sha256) {
        /** The file names here need no quotes, and the message, which may, comes last. */
        static Row of(String line) {
            String[] cell = line.split(",", 9);
            return new Row(
                    Long.parseLong(cell[0]), Long.parseLong(cell[1]), cell[2], cell[3], cell[4], cell[5], cell[7]);
        }
    }

    private Ledger() {}

    /** Checks a folder as {@code -o} leaves it. */
    public static void check(Path out, Letters letters, String... formats) throws IOException {
        Map<String, byte[]> files = Documents.under(out);
        check(new String(files.remove("manifest.csv"), StandardCharsets.UTF_8), files, letters, formats);
    }

    public static void check(String manifest, Map<String, byte[]> files, Letters letters, String... formats) {
        List<Row> rows = manifest.lines().skip(1).map(Row::of).toList();
        assertThat(rows.stream().map(Row::record).toList()).isSorted();
        Map<Long, List<Row>> byRecord = rows.stream().collect(Collectors.groupingBy(Row::record));
        assertThat(byRecord.size()).as("records in the manifest").isEqualTo(letters.count());
        Set<String> unnamed = new HashSet<>(files.keySet());
        for (long record = 1; record <= letters.count(); record++) {
            List<Row> own = byRecord.getOrDefault(record, List.of());
            if (letters.isBad(record)) {
                assertThat(own).containsExactly(new Row(record, record + 1, "failed", "", "", "", ""));
                continue;
            }
            assertThat(own).map(Row::format).as("%s %s", letters.tag(), own).containsExactlyInAnyOrder(formats);
            for (Row row : own) {
                assertThat(unnamed.remove(row.file()))
                        .as("%s is stored, and named once", row)
                        .isTrue();
                checkFile(row, files.get(row.file()), letters);
            }
        }
        assertThat(unnamed).as("files that the manifest does not name").isEmpty();
    }

    private static void checkFile(Row row, byte[] content, Letters letters) {
        assertThat(row)
                .isEqualTo(new Row(
                        row.record(),
                        row.record() + 1,
                        "rendered",
                        row.file(),
                        row.format(),
                        Integer.toString(content.length),
                        sha256(content)));
        assertThat(Documents.text(row.file(), content)).isEqualTo(letters.text(row.record()));
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
