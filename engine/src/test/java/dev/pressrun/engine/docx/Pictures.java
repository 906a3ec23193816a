package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;

/** Pictures for tests. */
public final class Pictures {

    private Pictures() {}

    /** White, with the top left quarter black. */
    public static byte[] of(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int at = 0; at < width * height; at++) {
            image.setRGB(at % width, at / width, at % width < width / 2 && at / width < height / 2 ? 0 : 0xFFFFFF);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    /** A JPEG of 64 by 32 pixels with an EXIF description, of at least four bytes, and orientation. */
    public static byte[] photo(String description, int orientation) {
        byte[] jpeg = of("jpeg", 64, 32);
        byte[] text = (description + "\0").getBytes(UTF_8);
        ByteBuffer out = ByteBuffer.allocate(jpeg.length + 48 + text.length).put(jpeg, 0, 20);
        out.putShort((short) 0xFFE1)
                .putShort((short) (46 + text.length))
                .put("Exif\0\0MM\0*".getBytes(UTF_8))
                .putInt(8);
        out.putShort((short) 2).putInt(0x010E_0002).putInt(text.length).putInt(38);
        out.putInt(0x0112_0003).putInt(1).putInt(orientation << 16).putInt(0).put(text);
        return out.put(jpeg, 20, jpeg.length - 20).array();
    }

    public static BufferedImage decode(byte[] picture) {
        try {
            return ImageIO.read(new ByteArrayInputStream(picture));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
