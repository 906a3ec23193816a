package dev.pressrun.engine.legacy;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the marks in one part of a converted document back into fields. */
final class Revelation {
    private static final List<String> STORIES = List.of("header", "footer", "footnotes", "endnotes", "comments");
    private static final List<String> FIELD_CHARACTERS = List.of("begin", "separate", "end");
    private static final Set<String> TEXTS = Set.of("w:t", "w:delText");
    private static final Pattern TAG =
            Pattern.compile("\\{\\{[^\r\n\u0007]{1,200}?}}|\\{%[^\r\n\u0007]{1,200}?%}|MERGEFIELD +[\"\\w]+");

    private final String marks;
    /** For each open field, whether its instruction is still being read. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private Revelation(String marks) {
        this.marks = marks;
    }

    static byte[] of(byte[] docx, Disguised source) {
        OpcPackage document = OpcPackage.read(docx);
        List<String> parts = new ArrayList<>(List.of(document.main()));
        STORIES.forEach(kind -> parts.addAll(document.related(document.main(), kind)));
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            Element root = document.xml(part);
            new Revelation(source.marks()).reveal(root);
            document.put(part, root);
            text.append(root.text());
            document.relationships(part)
                    .forEach(link -> text.append(link.target().replaceAll("%\\p{XDigit}{2}", "")));
        }
        requireTags(source.text(), letters(text));
        return document.toBytes();
    }

    private static void requireTags(String before, String after) {
        for (Matcher tag = TAG.matcher(before); tag.find(); ) {
            if (!after.contains(letters(tag.group()))) {
                throw Disguised.refusal("LibreOffice lost " + tag.group() + " when it converted the file");
            }
        }
    }

    // Formats spell white space, quotes and accents each in their own way.
    private static String letters(CharSequence text) {
        return text.toString().replaceAll("[^A-Za-z0-9]+", "");
    }

    private void reveal(Element root) {
        for (Element run : root.descendants("w:r")) {
            boolean marked = run.elements().stream()
                    .filter(child -> TEXTS.contains(child.name()))
                    .anyMatch(child -> child.text().chars().anyMatch(c -> marks.indexOf(c) >= 0));
            if (marked || open.contains(true)) {
                split(run);
            }
        }
        if (!open.isEmpty()) {
            throw cutApart();
        }
    }

    private void split(Element run) {
        Element properties = run.child("w:rPr");
        for (Element child : run.elements()) {
            if (child.is("w:rPr")) {
                continue;
            }
            for (Node content : TEXTS.contains(child.name()) ? pieces(child) : List.<Node>of(child)) {
                Element own = new Element("w:r");
                if (properties != null) {
                    own.add(properties.copy());
                }
                run.putBefore(own.add(content));
            }
        }
        run.remove();
    }

    private List<Node> pieces(Element text) {
        List<Node> pieces = new ArrayList<>();
        String value = text.text();
        int start = 0;
        for (int at = 0; at <= value.length(); at++) {
            int mark = at < value.length() ? marks.indexOf(value.charAt(at)) : -1;
            if ((mark >= 0 || at == value.length()) && at > start) {
                String instruction = text.is("w:t") ? "w:instrText" : "w:delInstrText";
                pieces.add(new Element(open.contains(true) ? instruction : text.name())
                        .set("xml:space", "preserve")
                        .setText(value.substring(start, at)));
            }
            if (mark >= 0) {
                pieces.add(fieldCharacter(mark));
                start = at + 1;
            }
        }
        return pieces;
    }

    private Element fieldCharacter(int mark) {
        if (mark > 0 && open.poll() == null) {
            throw cutApart();
        }
        if (mark < 2) {
            open.push(mark == 0);
        }
        return new Element("w:fldChar").set("w:fldCharType", FIELD_CHARACTERS.get(mark));
    }

    private static RuntimeException cutApart() {
        return Disguised.refusal("LibreOffice cut a field apart when it converted the file");
    }
}
