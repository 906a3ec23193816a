package dev.pressrun.engine.signature;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.docx4j.org.apache.poi.poifs.filesystem.DirectoryNode;
import org.docx4j.org.apache.poi.poifs.filesystem.DocumentEntry;
import org.docx4j.org.apache.poi.poifs.filesystem.Entry;
import org.docx4j.org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Tells apart the files that share the compound file signature, by the streams in them. */
final class OleSignature {
    // [MS-DOC] 2.5.2: fEncrypted is bit 0 of this byte of FibBase.
    private static final int FLAGS = 11;

    private OleSignature() {}

    static Signature of(byte[] file) {
        try (POIFSFileSystem streams = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = streams.getRoot();
            if (root.hasEntry("EncryptedPackage")) {
                return Signature.ENCRYPTED;
            }
            if (root.hasEntry("Workbook") || root.hasEntry("Book")) {
                return Signature.SPREADSHEET;
            }
            if (root.hasEntry("PowerPoint Document")) {
                return Signature.PRESENTATION;
            }
            if (!root.hasEntry("WordDocument")) {
                return root.isEmpty() ? Signature.TRUNCATED : Signature.UNKNOWN;
            }
            readToTheEnd(root);
            try (InputStream text = root.createDocumentInputStream("WordDocument")) {
                return (text.readNBytes(FLAGS + 1)[FLAGS] & 1) == 0 ? Signature.DOC : Signature.ENCRYPTED;
            }
        } catch (IOException | RuntimeException e) {
            return Signature.TRUNCATED;
        }
    }

    private static void readToTheEnd(DirectoryNode root) throws IOException {
        for (Entry entry : root) {
            if (entry instanceof DocumentEntry) {
                try (InputStream stream = root.createDocumentInputStream(entry)) {
                    stream.readAllBytes();
                }
            }
        }
    }
}
