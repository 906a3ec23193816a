package dev.pressrun.engine.rich;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.picture.Barcodes;
import dev.pressrun.engine.picture.Picture;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells rich values from plain data. */
public final class Rich {
    public static final String TYPE = "$type";

    private static final Set<String> RUN = Set.of(
            "text bold italic underline strike color highlight font fontSize superScript subScript style url rtl lang"
                    .split(" "));
    private static final Set<String> IMAGE = Set.of("src", "path", "width", "height", "alt", "url");
    private static final Map<String, Set<String>> MEMBERS = Map.of(
            "richtext", Set.of("runs"),
            "image", IMAGE,
            "subdoc", Set.of("src"),
            "blocks", Set.of("content"),
            "barcode", Set.of("text", "kind", "width", "height", "alt", "correction", "url"),
            "checkbox", Set.of("checked"),
            "replacement", Set.of("name", "src"));

    private Rich() {}

    public static boolean isRich(@Nullable Object value) {
        return value instanceof Map<?, ?> map && map.containsKey(TYPE);
    }

    /** The members of a rich value, named by its type in errors. An unknown type or member is refused. */
    public static Spec spec(@Nullable Object value) {
        String type = Spec.of(value, "a rich value").text(TYPE);
        Set<String> members = MEMBERS.get(type);
        if (members == null) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "\"" + type + "\" is not a $type; there are richtext, image, subdoc, blocks, barcode and checkbox");
        }
        return Spec.of(value, "the " + type + " value").allowing(members);
    }

    /** The members of a picture in a block, which needs no type. */
    public static Spec picture(@Nullable Object value) {
        return Spec.of(value, "a picture").allowing(IMAGE);
    }

    /** Draws a {@code barcode} value. */
    public static Picture barcode(Spec code) {
        String correction = code.has("correction") ? code.word("correction", List.of("L", "M", "Q", "H")) : "M";
        return Barcodes.draw(code.has("kind") ? code.text("kind") : "code128", code.required("text"), correction);
    }

    /** The members of an item of {@code runs}, or null if it is a value to print as it is. */
    public static @Nullable Spec run(@Nullable Object item) {
        return item instanceof Map<?, ?> && !isRich(item)
                ? Spec.of(item, "a run of rich text").allowing(RUN)
                : null;
    }

    /** What stands for a field that the record lacks, when such fields are to be marked. */
    public static Object missing(String path) {
        return Map.of(TYPE, "richtext", "runs", List.of(Map.of("text", "[" + path + "]", "highlight", "yellow")));
    }

    /** Any value where only text can stand, such as in a document's title. */
    public static String text(@Nullable Object value) {
        if (!isRich(value)) {
            return Values.text(value);
        }
        Spec spec = spec(value);
        if (!spec.text(TYPE).equals("richtext")) {
            throw spec.invalid("cannot stand where only text can");
        }
        return spec.list("runs").stream().map(Rich::textOfRun).collect(Collectors.joining());
    }

    private static String textOfRun(@Nullable Object item) {
        Spec run = run(item);
        return text(run == null ? item : run.get("text"));
    }
}
