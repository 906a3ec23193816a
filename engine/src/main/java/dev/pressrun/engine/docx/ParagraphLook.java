package dev.pressrun.engine.docx;

import dev.pressrun.engine.rich.Spec;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paragraph properties that a block can ask for. Lengths are in twentieths of a point. */
final class ParagraphLook {
    private static final List<String> ORDER =
            List.of(("pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr"
                            + " suppressLineNumbers pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct"
                            + " autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents"
                            + " suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr")
                    .split(" "));
    private static final int MAX_LENGTH = 31_680;
    static final PropertyList NONE = PropertyList.of("w:pPr", ORDER, null);

    private ParagraphLook() {}

    static PropertyList apply(Spec block, PropertyList inherited) {
        PropertyList look = inherited;
        if (block.has("alignment")) {
            String side = block.word("alignment", List.of("left", "center", "right", "justify"));
            look = look.withValue("jc", side.equals("justify") ? "both" : side);
        }
        if (block.has("spacing")) {
            look = look.with("spacing", lengths(block, "spacing", "before", "after", "line"));
        }
        if (block.has("indent")) {
            look = look.with("ind", lengths(block, "indent", "left", "right", "firstLine", "hanging"));
        }
        if (block.flag("rule")) {
            look = look.withXml(
                    "pBdr", "<w:pBdr><w:bottom w:val=\"single\" w:sz=\"6\" w:space=\"1\" w:color=\"auto\"/></w:pBdr>");
        }
        look = block.flag("pageBreakBefore") ? look.with("pageBreakBefore", "") : look;
        look = block.flag("keepWithNext") ? look.with("keepNext", "") : look;
        return block.flag("rtl") ? look.with("bidi", "") : look;
    }

    private static String lengths(Spec block, String member, String... names) {
        Spec lengths = Spec.of(block.get(member), "a paragraph's " + member).allowing(Set.of(names));
        return Stream.of(names)
                .filter(lengths::has)
                .map(name -> "w:" + name + "=\""
                        + lengths.integer(
                                name, name.equals("left") || name.equals("right") ? -MAX_LENGTH : 0, MAX_LENGTH, 0)
                        + "\"")
                .collect(Collectors.joining(" "));
    }
}
