package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs of a tidied story, in which each holds one thing: a text, a break, a picture, a field mark or a directive. */
final class Runs {

    private Runs() {}

    /** The runs below an element, less those inside other runs, such as a text box's. */
    static List<Element> in(Element element) {
        List<Element> runs = new ArrayList<>();
        collect(element, runs);
        return runs;
    }

    private static void collect(Element element, List<Element> runs) {
        for (Element child : element.elements()) {
            if (child.is("w:r")) {
                runs.add(child);
            } else {
                collect(child, runs);
            }
        }
    }

    /** The first thing that a run holds. */
    static @Nullable Node content(Element run) {
        for (Node child : run.children()) {
            if (!(child instanceof Element element && element.is("w:rPr"))) {
                return child;
            }
        }
        return null;
    }

    static boolean holds(Element run, String name) {
        return content(run) instanceof Element element && element.is(name);
    }

    static @Nullable Directive directive(Element run) {
        return content(run) instanceof Directive directive ? directive : null;
    }

    /** The run's text, or nothing if it holds something else. */
    static String text(Element run) {
        return content(run) instanceof Element element && element.is("w:t") ? element.text() : "";
    }

    static boolean isBlank(Element run) {
        return holds(run, "w:t") && text(run).replace('\u00a0', ' ').isBlank();
    }

    static boolean isLineBreak(Element run) {
        return content(run) instanceof Element element
                && (element.is("w:cr")
                        || (element.is("w:br")
                                && element.attribute("w:type", "textWrapping").equals("textWrapping")));
    }

    /** A new run with the formatting of another. */
    static Element like(Element run, Node content) {
        Element copy = new Element("w:r");
        Element properties = run.child("w:rPr");
        if (properties != null) {
            copy.add(properties.copy());
        }
        return copy.add(content);
    }

    static Element like(Element run, String text) {
        return like(run, new Element("w:t").set("xml:space", "preserve").setText(text));
    }

    /** The run's properties as XML, by which two runs are known to look alike. */
    static String formatting(Element run) {
        Element properties = run.child("w:rPr");
        return properties == null ? "" : properties.toString();
    }
}
