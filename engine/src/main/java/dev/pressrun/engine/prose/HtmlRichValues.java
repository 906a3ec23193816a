package dev.pressrun.engine.prose;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.picture.Picture;
import dev.pressrun.engine.rich.Colors;
import dev.pressrun.engine.rich.Rich;
import dev.pressrun.engine.rich.Spec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** The rich values that a page can show. */
final class HtmlRichValues {
    private static final Map<String, String> ELEMENTS = new TreeMap<>(Map.of(
            "bold", "b", "italic", "i", "underline", "u", "strike", "s", "superScript", "sup", "subScript", "sub"));
    private static final double PIXELS_PER_POINT = 96.0 / 72;

    private final Function<@Nullable Object, List<Node>> values;

    HtmlRichValues(Function<@Nullable Object, List<Node>> values) {
        this.values = values;
    }

    List<Node> nodes(Map<?, ?> value) {
        Spec spec = Rich.spec(value);
        return switch (spec.text(Rich.TYPE)) {
            case "richtext" ->
                spec.list("runs").stream().flatMap(run -> run(run).stream()).toList();
            case "image" -> image(spec);
            case "barcode" -> List.of(linked(barcode(spec), spec));
            case "checkbox" -> List.of(new TextNode(spec.flag("checked") ? "☒" : "☐"));
            default -> throw spec.invalid("cannot stand in an HTML template");
        };
    }

    private List<Node> run(@Nullable Object run) {
        Spec spec = Rich.run(run);
        if (spec == null) {
            return values.apply(run);
        }
        Element outer = spec.text("url").isBlank()
                ? new Element("span")
                : new Element("a").attr("href", Addresses.whole(spec.text("url")));
        String style = (spec.has("color") ? "color:#" + Colors.hex(spec.text("color")) + ";" : "")
                + (spec.has("highlight") ? "background:#" + Colors.hex(spec.text("highlight")) + ";" : "")
                + (spec.has("fontSize") ? "font-size:" + spec.number("fontSize", 1, 1638) + "pt;" : "")
                + (spec.has("font")
                        ? "font-family:'" + spec.text("font").replaceAll("[^\\p{L}\\p{N} -]", "") + "'"
                        : "");
        Element inner = style.isEmpty() ? outer : outer.attr("style", style);
        for (Map.Entry<String, String> effect : ELEMENTS.entrySet()) {
            inner = spec.flag(effect.getKey()) ? inner.appendElement(effect.getValue()) : inner;
        }
        inner.appendChildren(values.apply(spec.get("text")));
        return List.of(outer);
    }

    private static List<Node> image(Spec image) {
        String source = image.required(image.has("path") ? "path" : "src");
        return source.isBlank()
                ? List.of()
                : List.of(linked(sized(new Element("img").attr("src", source), image), image));
    }

    private static Node linked(Node picture, Spec spec) {
        String address = Addresses.whole(spec.text("url"));
        return address.isEmpty()
                ? picture
                : new Element("a").attr("href", address).appendChild(picture);
    }

    private static Node barcode(Spec code) {
        Picture picture = Rich.barcode(code);
        double width = code.has("width") ? code.points("width") : picture.width();
        Element image = new Element("img").attr("src", Embedding.dataUri(picture));
        image.attr("width", pixels(width)).attr("height", pixels(width * picture.height() / picture.width()));
        return sized(image, code);
    }

    private static Element sized(Element image, Spec spec) {
        for (String side : List.of("width", "height")) {
            if (spec.points(side) > 0) {
                image.attr(side, pixels(spec.points(side)));
            }
        }
        return image.attr("alt", spec.text("alt"));
    }

    private static String pixels(double points) {
        return Long.toString(Math.round(points * PIXELS_PER_POINT));
    }
}
