package dev.pressrun.engine.compose;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.picture.PictureNotes;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.ProseTemplate;
import dev.pressrun.engine.prose.TextFiles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A folder that brings its own content: variables in {@code context.txt}, chapters as Markdown files, and photos. */
final class ReportFolder {
    private static final String CONTEXT = "context.txt";
    private static final String PHOTOS = "fotos";
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|jpe?g|gif|bmp|tiff?)");

    private final TemplateFiles files;
    private final Map<String, Expression> values = new LinkedHashMap<>();

    ReportFolder(TemplateFiles files, Function<String, ProseTemplate> chapters) {
        this.files = files;
        byte[] context = files.read(CONTEXT);
        List<String> photos =
                files.list(PHOTOS).stream().filter(PICTURE.asMatchPredicate()).toList();
        for (String path : files.chapters()) {
            values.put(nameOf(path), scope -> chapters.apply(path).render(scope.render(), Map.of()));
        }
        if (context != null || !photos.isEmpty()) {
            Map<String, Object> pictures = new LinkedHashMap<>();
            photos.stream()
                    .filter(path -> path.indexOf('/', PHOTOS.length() + 1) < 0)
                    .forEach(path -> addPhoto(path, pictures));
            values.put("pics", scope -> new LinkedHashMap<>(pictures));
        }
        if (context != null) {
            readContext(TextFiles.decode(context));
        }
    }

    /** A record's own field wins over each of these. */
    Library addTo(Library library) {
        Library extended = library;
        for (Map.Entry<String, Expression> value : values.entrySet()) {
            extended = extended.withValue(value.getKey(), value.getValue());
        }
        return extended;
    }

    private void readContext(String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int sign = line.indexOf('=');
            if (sign <= 0) {
                throw new ProblemException(
                        Code.TEMPLATE_SYNTAX,
                        "a line must be of the form name = value",
                        new Place(CONTEXT, "line " + (at + 1), line));
            }
            String value = line.substring(sign + 1).replaceFirst("^[\\s\\u00a0]+", "");
            values.put(line.substring(0, sign).replace('\u00a0', ' ').strip(), scope -> value);
        }
    }

    /** Photos are scaled where they are shown, so the smaller copies that reports expect are the photo itself. */
    private void addPhoto(String path, Map<String, Object> pictures) {
        String caption =
                PictureNotes.of(Objects.requireNonNull(files.read(path))).description();
        Map<String, Object> photo =
                new TreeMap<>(Map.of("path", path, "caption", caption, "thumb", path, "reduced", path));
        if (pictures.put(nameOf(path), Collections.unmodifiableMap(photo)) != null) {
            throw new ProblemException(Code.FILE_UNUSABLE, "two photos in " + PHOTOS + " are called " + nameOf(path));
        }
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')).replaceAll("\\s+", "_");
    }
}
