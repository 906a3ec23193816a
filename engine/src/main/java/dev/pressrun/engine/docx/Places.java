package dev.pressrun.engine.docx;

import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.IdentityHashMap;
import java.util.stream.Collectors;

/** Names the paragraphs of a story as its author counts them, and remembers what they said before any rewriting. */
final class Places {
    private static final int CONTEXT = 60;

    private record Paragraph(int number, String text) {}

    private final String file;
    private final String story;
    private final IdentityHashMap<Element, Paragraph> paragraphs = new IdentityHashMap<>();

    Places(String file, String story, Element root) {
        this.file = file;
        this.story = story;
        int number = 0;
        for (Element paragraph : root.descendants("w:p")) {
            // Word stores a text box twice; its author sees it once.
            number += paragraph.ancestor("mc:Fallback") == null ? 1 : 0;
            String text = Runs.in(paragraph).stream().map(Runs::text).collect(Collectors.joining());
            paragraphs.put(paragraph, new Paragraph(number, text.strip()));
        }
    }

    /** The place of a node, with the text around the quote as its excerpt. */
    Place of(Node node, String quote) {
        Element holder = node instanceof Element element && element.is("w:p") ? element : node.ancestor("w:p");
        Paragraph paragraph = paragraphs.get(holder);
        if (paragraph == null) {
            return new Place(file, story, quote);
        }
        return new Place(file, story + ", paragraph " + paragraph.number(), excerpt(paragraph.text(), quote));
    }

    private static String excerpt(String text, String quote) {
        int at = text.indexOf(quote);
        if (at < 0) {
            return quote;
        }
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(text.length(), at + quote.length() + CONTEXT);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
