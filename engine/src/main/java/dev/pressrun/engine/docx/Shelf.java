package dev.pressrun.engine.docx;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.CallSite;
import dev.pressrun.engine.picture.Picture;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files that a template's rich values name, each read and prepared once. Shared by all threads. */
final class Shelf {
    /** Records may name any number of files, such as one photo each, so the shelf is cleared when it is full. */
    private static final long MAX_BYTES = 32 << 20;

    private static final Pattern DATA_URI = Pattern.compile("(?i)data:[^,]{0,200};base64,");

    /** A picture and its place in a package. */
    record Image(Picture picture, Resource resource) {
        Image(Picture picture) {
            this(picture, Resource.media(picture.bytes(), picture.format(), "image/" + picture.format()));
        }
    }

    final Skeleton skeleton;
    private final Assets assets;
    private final Map<String, Image> images = new ConcurrentHashMap<>();
    private final Map<String, Subdocument> subdocuments = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();

    Shelf(Skeleton skeleton, Assets assets) {
        this.skeleton = skeleton;
        this.assets = assets;
    }

    Image image(String source) {
        return kept(images, source, content -> new Image(Picture.read(content, nameOf(source))));
    }

    Subdocument subdocument(String source) {
        return kept(
                subdocuments,
                source,
                content -> Subdocument.read(content, nameOf(source), skeleton, null, warning -> {}));
    }

    /** What is wrong with the file that a call names outright. */
    List<Problem> check(CallSite call) {
        Object source = call.positional().isEmpty()
                ? call.named().get("src")
                : call.positional().get(0);
        try {
            if (source instanceof String path
                    && !path.isBlank()
                    && call.function().equals("image")) {
                image(path);
            } else if (source instanceof String path
                    && !path.isBlank()
                    && call.function().equals("subdoc")) {
                subdocument(path);
            }
            return List.of();
        } catch (ProblemException unusable) {
            return unusable.at(call.place()).problems();
        }
    }

    private <T> T kept(Map<String, T> shelf, String source, Function<byte[], T> preparation) {
        T known = isData(source) ? null : shelf.get(source);
        if (known != null) {
            return known;
        }
        byte[] content = read(source);
        T prepared = preparation.apply(content);
        if (!isData(source)) {
            if (held.addAndGet(2L * content.length) > MAX_BYTES) {
                images.clear();
                subdocuments.clear();
                held.set(2L * content.length);
            }
            shelf.put(source, prepared);
        }
        return prepared;
    }

    byte[] read(String source) {
        byte[] content = isData(source) ? decode(source) : find(source);
        if (content == null) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, "there is no file \"" + source + "\" in the template's folder");
        }
        return content;
    }

    byte @Nullable [] find(String path) {
        return assets.read(path.strip().replace('\\', '/').replaceFirst("^(\\./)+", ""));
    }

    private static boolean isData(String source) {
        return source.regionMatches(true, 0, "data:", 0, 5);
    }

    private static String nameOf(String source) {
        return isData(source) ? "the data: address" : source;
    }

    private static byte[] decode(String source) {
        Matcher head = DATA_URI.matcher(source);
        try {
            if (head.lookingAt()) {
                return Base64.getDecoder().decode(source.substring(head.end()).replaceAll("\\s", ""));
            }
        } catch (IllegalArgumentException malformed) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, "the data: address is not sound Base64: " + malformed.getMessage());
        }
        throw new ProblemException(Code.FILE_UNUSABLE, "a data: address must be of the form data:TYPE;base64,...");
    }
}
