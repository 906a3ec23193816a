package dev.pressrun.engine.docx;

import dev.pressrun.engine.rich.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes Word lists of consecutive blocks that ask for a bullet or a number. */
final class Lists {
    private static final int LEVELS = 9;
    private static final int STEP = 360;
    private static final List<String> BULLETS = List.of("•", "◦", "▪");
    private static final List<String> NUMBERS = List.of("decimal", "lowerLetter", "lowerRoman");
    private static final Definitions.Numbering BULLETED = define(true, 0, 1);

    private final Document document;
    private final Map<Integer, Definitions.Numbering> counting = new HashMap<>();

    Lists(Document document) {
        this.document = document;
    }

    /** Makes the next numbered item count from 1. */
    void interrupt() {
        counting.clear();
    }

    /** A paragraph with a level and no marker goes on with the item above it. */
    PropertyList apply(Spec block, PropertyList look) {
        int level = block.integer("level", 0, LEVELS - 1, 0);
        boolean numbered = block.flag("numbering");
        if (!numbered && !block.flag("bullet")) {
            if (block.has("level")) {
                return unnumbered(look).with("ind", "w:left=\"" + (level + 2) * STEP + "\"");
            }
            interrupt();
            return look;
        }
        counting.keySet().removeIf(own -> own > level || (own == level && (!numbered || block.has("start"))));
        Definitions.Numbering list = numbered
                ? counting.computeIfAbsent(level, none -> define(false, level, block.integer("start", 0, 32_767, 1)))
                : BULLETED;
        return look.withXml("ind", null)
                .with("contextualSpacing", "")
                .withXml("numPr", reference(level, document.definitions().idOf(list)));
    }

    private static PropertyList unnumbered(PropertyList look) {
        return look.withXml("numPr", reference(0, 0));
    }

    private static String reference(int level, int id) {
        return "<w:numPr><w:ilvl w:val=\"" + level + "\"/><w:numId w:val=\"" + id + "\"/></w:numPr>";
    }

    private static Definitions.Numbering define(boolean bulleted, int startLevel, int start) {
        StringBuilder xml = new StringBuilder("><w:multiLevelType w:val=\"hybridMultilevel\"/>");
        for (int level = 0; level < LEVELS; level++) {
            xml.append("<w:lvl w:ilvl=\"" + level + "\"><w:start w:val=\"" + (level == startLevel ? start : 1) + "\"/>")
                    .append("<w:numFmt w:val=\"" + (bulleted ? "bullet" : NUMBERS.get(level % 3)) + "\"/>")
                    .append("<w:lvlText w:val=\"" + (bulleted ? BULLETS.get(level % 3) : "%" + (level + 1) + ".")
                            + "\"/>")
                    .append("<w:lvlJc w:val=\"left\"/><w:pPr><w:ind w:left=\"" + (level + 2) * STEP)
                    .append("\" w:hanging=\"" + STEP + "\"/></w:pPr></w:lvl>");
        }
        return new Definitions.Numbering(new Definitions.Levels(xml + "</w:abstractNum>"), "");
    }
}
