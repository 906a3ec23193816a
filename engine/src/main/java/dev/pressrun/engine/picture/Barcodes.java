package dev.pressrun.engine.picture;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.encoder.SymbolShapeHint;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws bar codes, with the quiet zone that a scanner needs. */
public final class Barcodes {
    /** Enough that a viewer's smoothing leaves the edges sharp. */
    private static final int PIXELS_PER_MODULE = 8;

    private static final int MAX_CHARACTERS = 4000;
    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final Map<String, BarcodeFormat> KINDS = new TreeMap<>(Map.ofEntries(
            Map.entry("qr", BarcodeFormat.QR_CODE),
            Map.entry("datamatrix", BarcodeFormat.DATA_MATRIX),
            Map.entry("aztec", BarcodeFormat.AZTEC),
            Map.entry("pdf417", BarcodeFormat.PDF_417),
            Map.entry("code128", BarcodeFormat.CODE_128),
            Map.entry("code39", BarcodeFormat.CODE_39),
            Map.entry("code93", BarcodeFormat.CODE_93),
            Map.entry("codabar", BarcodeFormat.CODABAR),
            Map.entry("ean13", BarcodeFormat.EAN_13),
            Map.entry("ean8", BarcodeFormat.EAN_8),
            Map.entry("upca", BarcodeFormat.UPC_A),
            Map.entry("itf", BarcodeFormat.ITF)));

    private Barcodes() {}

    /** The correction level, L, M, Q or H, applies to QR codes only. */
    public static Picture draw(String kind, String text, String correction) {
        BarcodeFormat format = KINDS.get(kind.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""));
        if (format == null) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "\"" + kind + "\" is not a kind of bar code; there are " + String.join(", ", KINDS.keySet()));
        }
        BitMatrix modules = encode(format, kind, text, correction);
        boolean linear = modules.getHeight() == 1;
        int margin = linear || format == BarcodeFormat.QR_CODE ? 0 : 2;
        int columns = modules.getWidth() + 2 * margin;
        int rows = modules.getHeight() + 2 * margin;
        double width = (linear || format == BarcodeFormat.PDF_417 ? columns * 0.33 : Math.max(25, columns * 0.5))
                * POINTS_PER_MM;
        return new Picture(png(modules, margin), "png", width, linear ? 15 * POINTS_PER_MM : width * rows / columns);
    }

    private static BitMatrix encode(BarcodeFormat format, String kind, String text, String correction) {
        Map<EncodeHintType, Object> hints = new EnumMap<>(EncodeHintType.class);
        if (text.chars().anyMatch(c -> c > 0x7F)) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
            hints.put(EncodeHintType.DATA_MATRIX_COMPACT, true);
        }
        hints.put(EncodeHintType.DATA_MATRIX_SHAPE, SymbolShapeHint.FORCE_SQUARE);
        hints.put(
                EncodeHintType.MARGIN, format == BarcodeFormat.QR_CODE ? 4 : format == BarcodeFormat.PDF_417 ? 0 : 22);
        if (format == BarcodeFormat.QR_CODE) {
            hints.put(EncodeHintType.ERROR_CORRECTION, correction.toUpperCase(Locale.ROOT));
        }
        try {
            if (text.length() > MAX_CHARACTERS) {
                throw new WriterException("it is longer than the limit of " + MAX_CHARACTERS + " characters");
            }
            return new MultiFormatWriter().encode(text, format, 0, 0, hints);
        } catch (WriterException | IllegalArgumentException unfit) {
            throw new ProblemException(
                    Code.VALUE_INVALID, "the value does not fit a " + kind + " code: " + unfit.getMessage());
        }
    }

    private static byte[] png(BitMatrix modules, int margin) {
        int width = (modules.getWidth() + 2 * margin) * PIXELS_PER_MODULE;
        int height = (modules.getHeight() + 2 * margin) * PIXELS_PER_MODULE;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
        int[] line = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; y % PIXELS_PER_MODULE == 0 && x < width; x++) {
                line[x] = isDark(modules, x / PIXELS_PER_MODULE - margin, y / PIXELS_PER_MODULE - margin) ? 0 : 1;
            }
            image.getRaster().setPixels(0, y, width, 1, line);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return png.toByteArray();
    }

    private static boolean isDark(BitMatrix modules, int x, int y) {
        return x >= 0 && y >= 0 && x < modules.getWidth() && y < modules.getHeight() && modules.get(x, y);
    }
}
