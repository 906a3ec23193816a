package dev.pressrun.engine.prose;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.rich.Rich;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Describes HTML as the blocks that a Word document is written from. Styling by CSS is not carried over. */
final class HtmlBlocks {
    private static final Pattern PAGE_BREAK = Pattern.compile("break-(before|after)\\s*:\\s*(always|page)");
    private static final Pattern ALIGNMENT = Pattern.compile("(?:^|text-align\\s*:\\s*)(left|center|right|justify)");
    private static final Set<String> UNSEEN = Set.of("style", "script", "head", "title", "template", "meta", "link");
    private static final String MONOSPACE = "Courier New";

    private final Weave weave;
    private final List<Object> blocks = new ArrayList<>();
    private final List<Object> runs = new ArrayList<>();
    /** What only the next paragraph gets: a list item's marker. */
    private Map<String, Object> marker = Map.of();
    /** Whether spaces would be at the start of a line, and whether one is owed before the next word. */
    private boolean lineStart = true;

    private @Nullable Map<String, Object> owedSpace;
    private int depth;

    private HtmlBlocks(Weave weave, int depth) {
        this.weave = weave;
        this.depth = depth;
    }

    static List<Object> of(Element body, Weave weave) {
        return new HtmlBlocks(weave, 0).content(body, Map.of(), Map.of());
    }

    private List<Object> content(Element holder, Map<String, Object> paragraph, Map<String, Object> run) {
        children(holder, paragraph, run);
        endParagraph(paragraph);
        return blocks;
    }

    private void children(Element element, Map<String, Object> paragraph, Map<String, Object> run) {
        Prose.requireShallow(++depth);
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                text(text.getWholeText(), element.closest("pre") != null, run);
            } else if (child instanceof Element inner && !UNSEEN.contains(inner.normalName())) {
                element(inner, paragraph, run);
            }
        }
        depth--;
    }

    private void element(Element element, Map<String, Object> paragraph, Map<String, Object> run) {
        switch (element.normalName()) {
            case "br" -> {
                runs.add("\n");
                lineStart = true;
                owedSpace = null;
            }
            case "img" -> add(picture(element), run);
            case "b", "strong" -> children(element, paragraph, with(run, "bold", true));
            case "i", "em", "cite" -> children(element, paragraph, with(run, "italic", true));
            case "u", "ins" -> children(element, paragraph, with(run, "underline", true));
            case "s", "del" -> children(element, paragraph, with(run, "strike", true));
            case "sup" -> children(element, paragraph, with(run, "superScript", true));
            case "sub" -> children(element, paragraph, with(run, "subScript", true));
            case "mark" -> children(element, paragraph, with(run, "highlight", "yellow"));
            case "code", "kbd" -> children(element, paragraph, with(run, "font", MONOSPACE));
            case "a" -> {
                String address = weave.fill(element.attr("href"), (text, value) -> Addresses.append(text, 0, value));
                children(element, paragraph, Addresses.isAllowed(address) ? with(run, "url", address) : run);
            }
            default -> {
                if (element.isBlock()) {
                    block(element, paragraph, run);
                } else {
                    children(element, paragraph, run);
                }
            }
        }
    }

    private void block(Element element, Map<String, Object> outer, Map<String, Object> run) {
        endParagraph(outer);
        Matcher pageBreak = PAGE_BREAK.matcher(element.attr("style"));
        String side = pageBreak.find() ? pageBreak.group(1) : "";
        if (side.equals("before")) {
            blocks.add(Map.of("pageBreak", true));
        }
        Map<String, Object> paragraph = look(element, outer);
        if (element.nameIs("hr")) {
            blocks.add(Map.of("rule", true));
        } else if (element.nameIs("table")) {
            element.select("> caption").forEach(caption -> block(caption, paragraph, run));
            blocks.add(table(element, run));
        } else {
            marker = element.nameIs("li") ? marker(element) : marker;
            children(element, paragraph, run);
            if (element.nameIs("li") && !marker.isEmpty() && runs.isEmpty()) {
                // Or the marker of an empty item would go to whatever paragraph comes next.
                runs.add("");
            }
            endParagraph(paragraph);
        }
        if (side.equals("after")) {
            blocks.add(Map.of("pageBreak", true));
        }
    }

    private static Map<String, Object> look(Element element, Map<String, Object> outer) {
        String name = element.normalName();
        Matcher alignment = ALIGNMENT.matcher(element.hasAttr("align") ? element.attr("align") : element.attr("style"));
        Map<String, Object> look = alignment.find() ? with(outer, "alignment", alignment.group(1)) : outer;
        if (name.matches("h[1-6]")) {
            return with(look, "heading", Long.valueOf(name.substring(1)));
        }
        if (name.equals("ul") || name.equals("ol")) {
            return with(look, "level", Math.min(8L, (Long) look.getOrDefault("level", -1L) + 1));
        }
        return name.equals("blockquote") ? with(look, "style", "Quote") : look;
    }

    private static Map<String, Object> marker(Element item) {
        Element list = item.parent();
        if (list == null || !list.nameIs("ol")) {
            return Map.of("bullet", true);
        }
        long start = list.attr("start").matches("\\d{1,4}") ? Long.parseLong(list.attr("start")) : 1;
        return item.previousElementSibling() == null
                ? Map.of("numbering", true, "start", start)
                : Map.of("numbering", true);
    }

    private Object table(Element table, Map<String, Object> run) {
        List<Object> rows = new ArrayList<>();
        for (Element row : table.select("> tr, > * > tr")) {
            List<Object> cells = new ArrayList<>();
            for (Element cell : row.children()) {
                Map<String, Object> tight = Map.of("spacing", Map.of("before", 40L, "after", 40L));
                Map<String, Object> own = cell.nameIs("th") ? with(run, "bold", true) : run;
                cells.add(Map.of(
                        "content", new HtmlBlocks(weave, depth + 1).content(cell, look(cell, tight), own),
                        "colSpan",
                                cell.hasAttr("colspan") ? weave.fill(cell.attr("colspan"), StringBuilder::append) : "1",
                        "rowSpan",
                                cell.hasAttr("rowspan")
                                        ? weave.fill(cell.attr("rowspan"), StringBuilder::append)
                                        : "1"));
            }
            rows.add(Map.of(
                    "cells",
                    cells,
                    "isHeader",
                    row.parent() != null && row.parent().nameIs("thead")));
        }
        return Map.of("rows", rows);
    }

    private Object picture(Element image) {
        Map<String, Object> picture = new HashMap<>(Map.of(Rich.TYPE, "image"));
        for (String name : List.of("src", "alt", "width", "height")) {
            picture.put(name, weave.fill(image.attr(name), StringBuilder::append));
        }
        return picture;
    }

    private void text(String text, boolean preformatted, Map<String, Object> run) {
        for (Object part : weave.split(preformatted ? text.replaceFirst("\n$", "") : text.replaceAll("\\s+", " "))) {
            if (part instanceof List<?> values) {
                values.forEach(value -> add(value, run));
            } else if (preformatted) {
                add(part, run);
            } else {
                words(part.toString(), run);
            }
        }
    }

    private void words(String text, Map<String, Object> run) {
        if (text.startsWith(" ") && !lineStart) {
            owedSpace = run;
        }
        if (!text.equals(" ")) {
            add(text.trim(), run);
            owedSpace = text.endsWith(" ") ? run : null;
        }
    }

    private void add(Object content, Map<String, Object> run) {
        if (owedSpace != null) {
            runs.add(with(owedSpace, "text", " "));
        }
        runs.add(with(run, "text", content));
        owedSpace = null;
        lineStart = false;
    }

    private void endParagraph(Map<String, Object> paragraph) {
        if (!runs.isEmpty()) {
            Map<String, Object> block = with(paragraph, "runs", List.copyOf(runs));
            block.putAll(marker);
            blocks.add(block);
            marker = Map.of();
        }
        runs.clear();
        owedSpace = null;
        lineStart = true;
    }

    private static Map<String, Object> with(Map<String, Object> members, String name, Object value) {
        Map<String, Object> more = new HashMap<>(members);
        more.put(name, value);
        return more;
    }
}
