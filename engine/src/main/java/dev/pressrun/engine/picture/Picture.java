package dev.pressrun.engine.picture;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture in a format that Word and LibreOffice both show, the right way up. Immutable. */
public final class Picture {
    private static final int MAX_MEGAPIXELS = 100;
    private static final Map<FileType, String> FORMATS = Map.of(
            FileType.Png,
            "png",
            FileType.Jpeg,
            "jpeg",
            FileType.Gif,
            "gif",
            FileType.Bmp,
            "bmp",
            FileType.Tiff,
            "tiff");

    private final byte[] bytes;
    private final String format;
    private final double width;
    private final double height;

    Picture(byte[] bytes, String format, double width, double height) {
        this.bytes = bytes;
        this.format = format;
        this.width = width;
        this.height = height;
    }

    /**
     * Reads a picture by its content, and turns it if the camera said so.
     *
     * @throws ProblemException if it is not a picture of a known format, or has too many pixels
     */
    public static Picture read(byte[] bytes, String name) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            String format = formatOf(bytes, name);
            ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
            try {
                reader.setInput(in, true, true);
                return read(reader, bytes, format, name);
            } finally {
                reader.dispose();
            }
        } catch (IOException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NegativeArraySizeException damaged) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, "the picture " + name + " is damaged: " + damaged.getMessage());
        }
    }

    private static String formatOf(byte[] bytes, String name) throws IOException {
        String format = bytes.length == 0
                ? null
                : FORMATS.get(
                        FileTypeDetector.detectFileType(new BufferedInputStream(new ByteArrayInputStream(bytes))));
        if (format == null) {
            throw new ProblemException(Code.FILE_UNUSABLE, name + " is not a PNG, JPEG, GIF, BMP or TIFF picture");
        }
        return format;
    }

    private static Picture read(ImageReader reader, byte[] bytes, String format, String name) throws IOException {
        int columns = reader.getWidth(0);
        int rows = reader.getHeight(0);
        if ((long) columns * rows > MAX_MEGAPIXELS * 1_000_000L) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED,
                    "the picture " + name + " is past the limit of " + MAX_MEGAPIXELS + " megapixels");
        }
        PictureNotes notes = PictureNotes.of(bytes);
        double width = columns * 72 / notes.dotsPerInch();
        double height = rows * 72 / notes.dotsPerInch();
        if (!format.equals("jpeg") || notes.orientation() == 1) {
            return new Picture(bytes, format, width, height);
        }
        boolean sideways = Turning.swapsSides(notes.orientation());
        return new Picture(
                Turning.upright(reader, notes.orientation()),
                format,
                sideways ? height : width,
                sideways ? width : height);
    }

    /** The file's content, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** The file name extension, which is also the media subtype. */
    public String format() {
        return format;
    }

    /** The natural width in points. */
    public double width() {
        return width;
    }

    /** The natural height in points. */
    public double height() {
        return height;
    }
}
