package dev.pressrun.engine.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns a photo's pixels, because Word and LibreOffice do not agree on whether to heed its EXIF orientation. */
final class Turning {
    /** A whole A4 page at 360 dots an inch. */
    private static final double MAX_PIXELS = 13e6;

    private static final float QUALITY = 0.92f;

    private Turning() {}

    static boolean swapsSides(int orientation) {
        return orientation >= 5;
    }

    static byte[] upright(ImageReader reader, int orientation) throws IOException {
        int step = (int) Math.ceil(Math.sqrt((double) reader.getWidth(0) * reader.getHeight(0) / MAX_PIXELS));
        ImageReadParam thinning = reader.getDefaultReadParam();
        thinning.setSourceSubsampling(step, step, 0, 0);
        return encode(turned(reader.read(0, thinning), orientation));
    }

    private static BufferedImage turned(BufferedImage stored, int orientation) {
        int width = stored.getWidth();
        int height = stored.getHeight();
        boolean swaps = swapsSides(orientation);
        boolean mirrorsX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        BufferedImage shown =
                new BufferedImage(swaps ? height : width, swaps ? width : height, BufferedImage.TYPE_3BYTE_BGR);
        int[] line = new int[width];
        for (int row = 0; row < height; row++) {
            stored.getRGB(0, row, width, 1, line, 0, width);
            int y = mirrorsY ? height - 1 - row : row;
            for (int column = 0; column < width; column++) {
                int x = mirrorsX ? width - 1 - column : column;
                shown.setRGB(swaps ? y : x, swaps ? x : y, line[column]);
            }
        }
        return shown;
    }

    private static byte[] encode(BufferedImage image) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return jpeg.toByteArray();
    }
}
