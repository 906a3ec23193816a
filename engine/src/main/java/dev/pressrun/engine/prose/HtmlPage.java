package dev.pressrun.engine.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.Rich;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Puts values into parsed HTML, where each can only become the text, attribute or style value that its tag stood for. */
final class HtmlPage {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b-\\x1f]");
    private static final Pattern UNFIT_FOR_CSS = Pattern.compile("[^\\p{L}\\p{N} #%.,_/-]");
    private static final Pattern COLOUR_FUNCTION = Pattern.compile("(rgb|hsl)a?\\([\\d.,% /]*\\)");

    private final Embedding embedding;
    private int depth;

    HtmlPage(Assets assets) {
        this.embedding = new Embedding(assets);
    }

    byte[] write(Prose prose) {
        Document page = Jsoup.parse(prose.html);
        page.outputSettings().prettyPrint(false).charset(UTF_8);
        fill(page, prose.weave);
        embedding.embed(page);
        page.select("meta[charset]").remove();
        // LibreOffice reads only this older way to name the encoding.
        page.head()
                .prependElement("meta")
                .attr("http-equiv", "content-type")
                .attr("content", "text/html; charset=utf-8");
        return page.outerHtml().getBytes(UTF_8);
    }

    private void fill(Element element, Weave weave) {
        Prose.requireShallow(++depth);
        requireNoValue(element.tagName());
        for (Attribute attribute : element.attributes().asList()) {
            requireNoValue(attribute.getKey());
            element.attr(attribute.getKey(), weave.fill(attribute.getValue(), rule(attribute.getKey())));
        }
        for (Node child : List.copyOf(element.childNodes())) {
            if (child instanceof Element inner) {
                fill(inner, weave);
            } else if (child instanceof DataNode data) {
                data.setWholeData(weave.fill(data.getWholeData(), HtmlPage::appendToStyle));
            } else if (child instanceof TextNode text && (element.nameIs("title") || element.nameIs("textarea"))) {
                text.text(weave.fill(text.getWholeText(), StringBuilder::append));
            } else if (child instanceof TextNode text) {
                weave.split(text.getWholeText()).forEach(part -> nodes(part).forEach(text::before));
                text.remove();
            } else if (child instanceof Comment) {
                child.remove();
            }
        }
        depth--;
    }

    private static void requireNoValue(String name) {
        if (name.indexOf(Weave.TOKEN_START) >= 0) {
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX, "a value cannot give the name of an HTML element or attribute");
        }
    }

    private static BiConsumer<StringBuilder, String> rule(String attribute) {
        return switch (attribute) {
            case "href" -> (text, value) -> Addresses.append(text, 0, value);
            case "style" -> HtmlPage::appendToStyle;
            default -> (text, value) -> text.append(FORBIDDEN.matcher(value).replaceAll(""));
        };
    }

    private static void appendToStyle(StringBuilder style, String value) {
        style.append(
                COLOUR_FUNCTION.matcher(value).matches()
                        ? value
                        : UNFIT_FOR_CSS
                                .matcher(value)
                                .replaceAll(unfit -> "\\\\"
                                        + Integer.toHexString(unfit.group().codePointAt(0)) + " "));
    }

    private List<Node> nodes(Object part) {
        if (part instanceof List<?> values) {
            return values.stream().flatMap(value -> value(value).stream()).toList();
        }
        return List.of(new TextNode(part.toString()));
    }

    private List<Node> value(@Nullable Object value) {
        if (value instanceof Prose prose) {
            Element body = Jsoup.parseBodyFragment(prose.html).body();
            fill(body, prose.weave);
            boolean oneParagraph = body.childrenSize() == 1
                    && body.child(0).nameIs("p")
                    && body.ownText().isEmpty();
            return List.copyOf((oneParagraph ? body.child(0) : body).childNodes());
        }
        if (Rich.isRich(value)) {
            Prose.requireShallow(++depth);
            List<Node> nodes = new HtmlRichValues(this::value).nodes((Map<?, ?>) Objects.requireNonNull(value));
            depth--;
            return nodes;
        }
        List<Node> nodes = new ArrayList<>();
        for (String line : Values.text(value).split("\r\n|[\r\n\\a\f]", -1)) {
            nodes.add(new Element("br"));
            nodes.add(new TextNode(FORBIDDEN.matcher(line).replaceAll("")));
        }
        return nodes.subList(1, nodes.size());
    }
}
