package dev.pressrun.engine.opc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** The XML form of a part's relationships. */
public final class Relationships {

    private Relationships() {}

    /** The name of the entry that holds a part's relationships; the package's own belong to the part "". */
    public static String entryOf(String part) {
        int name = part.lastIndexOf('/') + 1;
        return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    }

    public static byte[] write(String source, Collection<Relationship> relationships) {
        StringBuilder xml = new StringBuilder(Xml.DECLARATION)
                .append("<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">");
        for (Relationship link : relationships) {
            String target = link.external() ? link.target() : relative(source, link.target());
            xml.append("<Relationship Id=\"").append(Xml.escape(link.id()));
            xml.append("\" Type=\"").append(Xml.escape(link.type()));
            xml.append("\" Target=\"").append(Xml.escape(target));
            xml.append(link.external() ? "\" TargetMode=\"External\"/>" : "\"/>");
        }
        return xml.append("</Relationships>").toString().getBytes(UTF_8);
    }

    static List<Relationship> read(String source, Element root, UnaryOperator<String> storedName) {
        List<Relationship> links = new ArrayList<>();
        for (Element link : root.elements()) {
            String target = link.attribute("Target", "");
            boolean external = link.attribute("TargetMode", "").equals("External") || target.startsWith("#");
            links.add(new Relationship(
                    link.attribute("Id", ""),
                    link.attribute("Type", ""),
                    external ? target : storedName.apply(resolve(source, target)),
                    external));
        }
        return links;
    }

    private static String resolve(String source, String target) {
        String path = target.replace('\\', '/');
        path = path.startsWith("/") ? path : source.substring(0, source.lastIndexOf('/') + 1) + path;
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String relative(String source, String target) {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String up = "";
        while (!target.startsWith(folder)) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            up += "../";
        }
        return up + target.substring(folder.length()).replace(" ", "%20");
    }
}
