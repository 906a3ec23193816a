package dev.pressrun.engine.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.png.PngDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What a picture's file says about it.
 *
 * @param orientation as in EXIF: 1 is upright
 * @param description the EXIF image description, or nothing
 */
public record PictureNotes(int orientation, double dotsPerInch, String description) {
    /** As python-docx has it, so that pictures keep the size that they had under docxtpl. */
    private static final double DEFAULT_DOTS_PER_INCH = 72;

    /** Notes that cannot be read count as absent, since the picture itself may be whole. */
    public static PictureNotes of(byte[] bytes) {
        Metadata metadata;
        try {
            metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes), bytes.length);
        } catch (ImageProcessingException | IOException | RuntimeException unreadable) {
            metadata = new Metadata();
        }
        int orientation = (int) number(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_ORIENTATION);
        Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        String description = exif == null ? null : exif.getString(ExifIFD0Directory.TAG_IMAGE_DESCRIPTION, "UTF-8");
        return new PictureNotes(
                orientation >= 1 && orientation <= 8 ? orientation : 1,
                resolution(metadata),
                description == null ? "" : description.strip());
    }

    private static double resolution(Metadata metadata) {
        double png = number(metadata, PngDirectory.class, PngDirectory.TAG_PIXELS_PER_UNIT_X) * 0.0254;
        double jfif = number(metadata, JfifDirectory.class, JfifDirectory.TAG_RESX);
        double exif = number(metadata, ExifIFD0Directory.class, ExifIFD0Directory.TAG_X_RESOLUTION);
        boolean jfifPerCentimetre = number(metadata, JfifDirectory.class, JfifDirectory.TAG_UNITS) == 2;
        // Tiny figures are aspect ratios, not resolutions.
        return Stream.of(png, jfifPerCentimetre ? jfif * 2.54 : jfif, exif)
                .filter(dots -> dots >= 10)
                .map(Math::rint)
                .findFirst()
                .orElse(DEFAULT_DOTS_PER_INCH);
    }

    private static double number(Metadata metadata, Class<? extends Directory> kind, int tag) {
        return metadata.getDirectoriesOfType(kind).stream()
                .map(directory -> directory.getDoubleObject(tag))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
    }
}
