package dev.pressrun.engine.pdf;

import dev.pressrun.engine.xml.Element;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The body, a header or a footer, and the list of what may stand in one that is batched. */
final class Story {
    private static final Set<String> CONTAINERS = Set.of(
            "w:body",
            "w:hdr",
            "w:ftr",
            "w:p",
            "w:r",
            "w:tbl",
            "w:tr",
            "w:tc",
            "w:hyperlink",
            "w:fldSimple",
            "w:sdt",
            "w:sdtContent",
            "w:smartTag",
            "w:txbxContent");
    private static final Set<String> CONTENT = Set.of(
            "w:t",
            "w:tab",
            "w:ptab",
            "w:br",
            "w:cr",
            "w:sym",
            "w:noBreakHyphen",
            "w:softHyphen",
            "w:fldChar",
            "w:instrText",
            "w:bookmarkStart",
            "w:bookmarkEnd",
            "w:proofErr",
            "w:permStart",
            "w:permEnd",
            "w:lastRenderedPageBreak",
            "w:tblGrid",
            "w:tblPrEx",
            "w:drawing",
            "w:pict",
            "mc:AlternateContent");
    private static final Map<String, String> IN_WORDS = Map.of(
            "w:footnoteReference", "footnotes",
            "w:endnoteReference", "endnotes",
            "w:commentReference", "comments",
            "w:commentRangeStart", "comments",
            "w:ins", "tracked changes",
            "w:del", "tracked changes",
            "w:object", "an embedded object",
            "m:oMath", "an equation",
            "m:oMathPara", "an equation");
    private static final Pattern DRAWINGS = Pattern.compile(".*/(picture|wordprocessingShape|wordprocessingGroup)");
    private static final Set<String> FIELDS = Set.of("PAGE", "NUMPAGES", "HYPERLINK", "REF", "PAGEREF", "DATE");
    private static final Pattern MERGE_FIELDS =
            Pattern.compile("MERGE\\w+|(NEXT|SKIP)?IF|NEXT|GREETINGLINE|ADDRESSBLOCK");
    private static final Pattern PLAIN_COUNT =
            Pattern.compile("NUMPAGES(\\s*\\\\\\*\\s*(MERGEFORMAT|Arabic))*", Pattern.CASE_INSENSITIVE);

    final String part;
    final Element root;
    final List<Element> elements;
    final List<Field> fields;

    Story(String part, Element root) {
        this.part = part;
        this.root = root;
        this.elements = root.descendants(Element.class);
        this.fields = Field.in(elements);
    }

    boolean countsPages() {
        return fields.stream().anyMatch(field -> field.name().equals("NUMPAGES"));
    }

    /** Notes each kind of thing that it uses. */
    void check(Set<String> features, boolean isTemplate) {
        for (Element element : elements) {
            features.add(element.name());
            if (CONTAINERS.contains(element.container().name()) && !isKnown(element)) {
                throw new Unbatchable(
                        "it has " + IN_WORDS.getOrDefault(element.name(), "the element " + element.name()));
            }
            Unbatchable.when(
                    element.is("a:graphicData")
                            && !DRAWINGS.matcher(element.attribute("uri", "")).matches(),
                    "it has a chart, a diagram or a drawing canvas");
            Unbatchable.when(
                    element.name().endsWith(":linkedTxbx")
                            || element.attribute("style", "").contains("mso-next-textbox"),
                    "it has linked text boxes");
            Unbatchable.when(
                    element.attribute("w:anchor", "").equals("_top"), "it has a link to the top of the document");
        }
        for (Field field : fields) {
            String name = field.name();
            features.add(name);
            if (!isTemplate || !(field.nested() || MERGE_FIELDS.matcher(name).matches())) {
                check(field, name);
            }
        }
    }

    private static void check(Field field, String name) {
        Unbatchable.when(!FIELDS.contains(name), "it has a " + name + " field");
        Unbatchable.when(field.nested(), "it has a field inside a field");
        Unbatchable.when(
                name.equals("NUMPAGES")
                        && !PLAIN_COUNT.matcher(field.instruction()).matches(),
                "its page count has a format of its own");
        Unbatchable.when(
                name.equals("HYPERLINK") && field.instruction().matches("(?s).*(\\\\l|\"#).*"),
                "it has a HYPERLINK field that leads to a bookmark");
    }

    private static boolean isKnown(Element element) {
        String name = element.name();
        return CONTAINERS.contains(name) || CONTENT.contains(name) || name.endsWith("Pr");
    }
}
