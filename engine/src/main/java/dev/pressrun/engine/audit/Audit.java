package dev.pressrun.engine.audit;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.xml.Element;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.docx4j.openpackaging.exceptions.Docx4JException;
import org.docx4j.openpackaging.packages.WordprocessingMLPackage;
import org.docx4j.openpackaging.parts.JaxbXmlPart;
import org.docx4j.openpackaging.parts.Part;

/**
 * Looks for what would make Word call a file damaged. docx4j reads it against the schema, as a second opinion beside
 * the engine's own lenient reader. Its first use in a process costs seconds, so rendering never calls this.
 */
public final class Audit {
    private final String fileName;
    private final List<Problem> faults = new ArrayList<>();

    private Audit(String fileName) {
        this.fileName = fileName;
    }

    /** The faults of a Word package; none if it is sound. */
    public static List<Problem> of(byte[] docx, String fileName) {
        Audit audit = new Audit(fileName);
        OpcPackage document = OpcPackage.read(docx);
        for (String story : Stories.of(document)) {
            Element root = document.xml(story);
            audit.checkReferences(document, story, root);
            audit.checkFields(story, root);
        }
        if (audit.faults.isEmpty()) {
            audit.bind(document.toBytes());
        }
        return List.copyOf(audit.faults);
    }

    private void checkReferences(OpcPackage document, String story, Element root) {
        Set<String> sound = document.relationships(story).stream()
                .filter(link -> link.external() || document.has(link.target()))
                .map(Relationship::id)
                .collect(Collectors.toSet());
        for (Element element : root.descendants(Element.class)) {
            element.attributes().forEach((name, id) -> {
                if (name.startsWith("r:") && !id.isEmpty() && !sound.contains(id)) {
                    add(story, element.name() + " refers to " + id + ", which the file does not hold");
                }
            });
        }
    }

    private void checkFields(String story, Element root) {
        int depth = 0;
        for (Element character : root.descendants("w:fldChar")) {
            String type = character.attribute("w:fldCharType", "");
            depth += type.equals("begin") ? 1 : type.equals("end") ? -1 : 0;
            if (depth < 0) {
                break;
            }
        }
        if (depth != 0) {
            add(story, depth > 0 ? "a field begins and never ends" : "a field ends that never began");
        }
    }

    private void bind(byte[] docx) {
        String position = "";
        try {
            for (Part part : WordprocessingMLPackage.load(new ByteArrayInputStream(docx))
                    .getParts()
                    .getParts()
                    .values()) {
                position = part.getPartName().getName().substring(1);
                if (part instanceof JaxbXmlPart<?> xml && part.getContentType().contains("wordprocessingml")) {
                    xml.getContents();
                }
            }
        } catch (Docx4JException | RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            add(position, "it is not valid WordprocessingML (" + cause.getMessage() + ")");
        }
    }

    private void add(String part, String fault) {
        faults.add(new Problem(Code.TEMPLATE_UNUSABLE, "the file is unsound: " + fault, new Place(fileName, part, "")));
    }
}
