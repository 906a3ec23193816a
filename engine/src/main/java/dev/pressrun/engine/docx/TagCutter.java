package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tags in a flow of text, however runs divide them, and puts a directive in the place of each. */
final class TagCutter {
    private static final Pattern ESCAPE = Pattern.compile("(?<=\\{)_(?=[{%])|(?<=[}%])_(?=})");
    private static final int QUOTE_LENGTH = 200;

    /** A run and the stretch of the flow's text that it stands for. */
    private record Span(Element run, int start, int end) {}

    private record Cut(int end, @Nullable Directive directive) {}

    private final Places places;
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Span> spans = new TreeMap<>();
    private final NavigableMap<Integer, Cut> cuts = new TreeMap<>();
    private final List<List<Element>> bridged = new ArrayList<>();

    private TagCutter(Places places) {
        this.places = places;
    }

    /** The story and each of its text boxes is a flow of its own. */
    static void cut(Element story, Delimiters delimiters, Places places) {
        story.descendants("w:txbxContent").forEach(box -> new TagCutter(places).cut(box, delimiters));
        new TagCutter(places).cut(story, delimiters);
    }

    private void cut(Element flow, Delimiters delimiters) {
        read(flow);
        TagScanner.scan(text.toString(), delimiters).forEach(this::note);
        ESCAPE.matcher(text)
                .results()
                .filter(escape -> cutAt(escape.start()) == null)
                .forEach(escape -> cuts.put(escape.start(), new Cut(escape.end(), null)));
        spans.values().forEach(this::rebuild);
        Collections.reverse(bridged);
        bridged.forEach(ends -> bridge(ends.get(0), ends.get(1)));
    }

    private void read(Element element) {
        for (Element child : element.elements()) {
            if (child.is("w:r")) {
                int start = text.length();
                text.append(Runs.isLineBreak(child) ? " " : Runs.holds(child, "w:tab") ? "\t" : Runs.text(child));
                text.append(Runs.holds(child, "w:noBreakHyphen") ? "-" : "");
                if (text.length() > start) {
                    spans.put(start, new Span(child, start, text.length()));
                }
            } else {
                read(child);
                text.append(child.is("w:p") ? "\n" : "");
            }
        }
    }

    private void note(Tag tag) {
        Element first = runAt(tag.start());
        Element opening = first.ancestor("w:p");
        Element closing = runAt(tag.end() - 1).ancestor("w:p");
        if (tag.kind() == Tag.Kind.UNCLOSED
                || opening == null
                || closing == null
                || opening.parent() != closing.parent()) {
            String rest = quote(tag.start(), Math.max(tag.start(), text.indexOf("\n", tag.start())));
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX, "the tag " + rest + " is not closed", places.of(first, rest));
        }
        if (opening != closing) {
            bridged.add(List.of(opening, closing));
        }
        String quote = quote(tag.start(), tag.end());
        cuts.put(tag.start(), new Cut(tag.end(), TagReader.read(tag, quote, places.of(first, quote))));
    }

    private String quote(int start, int end) {
        return text.substring(start, Math.min(end, start + QUOTE_LENGTH)).replace('\n', ' ');
    }

    private Element runAt(int position) {
        return Objects.requireNonNull(spans.floorEntry(position)).getValue().run();
    }

    private Map.@Nullable Entry<Integer, Cut> cutAt(int position) {
        Map.Entry<Integer, Cut> cut = cuts.floorEntry(position);
        return cut != null && cut.getValue().end() > position ? cut : null;
    }

    private void rebuild(Span span) {
        if (cutAt(span.start()) == null && cuts.subMap(span.start(), span.end()).isEmpty()) {
            return;
        }
        List<Element> runs = new ArrayList<>();
        Directive merge = null;
        for (int at = span.start(); at < span.end(); ) {
            Map.Entry<Integer, Cut> cut = cutAt(at);
            if (cut == null) {
                int end = Math.min(span.end(), Objects.requireNonNullElse(cuts.ceilingKey(at), span.end()));
                runs.add(Runs.like(span.run(), text.substring(at, end)));
                at = end;
            } else {
                Directive directive = cut.getValue().directive();
                if (directive != null && cut.getKey() == at) {
                    runs.add(Runs.like(span.run(), directive));
                }
                at = cut.getValue().end();
                merge = directive != null && at <= span.end() && Tables.mergesDown(directive) ? directive : merge;
            }
        }
        if (merge != null) {
            runs.add(Runs.like(span.run(), merge.derive(new Action.MergeEnd())));
        }
        span.run().replaceWith(runs);
    }

    /** A tag that runs over the end of a paragraph takes that end with it. */
    private static void bridge(Element first, Element last) {
        for (Node between = first.next(); between != null && between != last; between = first.next()) {
            between.remove();
        }
        Paragraphs.join(first, last);
    }
}
