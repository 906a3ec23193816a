package dev.pressrun.engine.pdf;

import dev.pressrun.engine.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A document's sections, which must not depend on what comes before or after them. */
record Sections(List<Element> all, boolean evenHeaders) {
    private static final Set<String> NEW_PAGE = Set.of("nextPage", "oddPage", "evenPage");

    static List<Element> references(Element section) {
        return section.elements().stream()
                .filter(child -> child.is("w:headerReference") || child.is("w:footerReference"))
                .toList();
    }

    /** Which header or footer a reference sets, such as the first page's footer. */
    static String slot(Element reference) {
        return reference.name() + " " + reference.attribute("w:type", "default");
    }

    static boolean isOn(Element parent, String toggle) {
        Element element = parent.child(toggle);
        return element != null && !element.attribute("w:val", "1").matches("0|false|off");
    }

    Set<String> slots() {
        Set<String> slots = new TreeSet<>();
        all.forEach(section -> references(section).forEach(reference -> slots.add(slot(reference))));
        return slots;
    }

    /** Whether every page has the same header and footer. */
    boolean areUniform() {
        return all.size() == 1 && !evenHeaders && !isOn(all.get(0), "w:titlePg");
    }

    void check(boolean countsPages) {
        Set<String> unset = new HashSet<>(slots());
        for (int i = 0; i < all.size(); i++) {
            Element section = all.get(i);
            references(section).forEach(reference -> unset.remove(slot(reference)));
            // A section without a header takes the one before it, which would be another record's.
            Unbatchable.when(
                    unset.stream().anyMatch(slot -> isShown(slot, section)),
                    "a header or footer begins only in a later section");
            Unbatchable.when(section.child("w:lnNumType") != null, "it has line numbers");
            Element type = section.child("w:type");
            String start = type == null ? "nextPage" : type.attribute("w:val", "nextPage");
            Unbatchable.when(i > 0 && !NEW_PAGE.contains(start), "a section begins in the middle of a page");
            Unbatchable.when(i == 0 && start.equals("evenPage"), "it begins on an even page");
            checkPageNumbers(section, i == 0, countsPages);
        }
    }

    // In a batch the page count is the number of the record's last page.
    private static void checkPageNumbers(Element section, boolean first, boolean countsPages) {
        Element numbers = section.child("w:pgNumType");
        if (numbers == null) {
            return;
        }
        String start = numbers.attribute("w:start");
        Unbatchable.when(first && start != null && !start.equals("1"), "its page numbers do not start at 1");
        Unbatchable.when(
                countsPages
                        && ((!first && start != null)
                                || !numbers.attribute("w:fmt", "decimal").equals("decimal")),
                "it has a page count, and page numbers that restart or are not digits");
    }

    private boolean isShown(String slot, Element section) {
        return slot.endsWith("first") ? isOn(section, "w:titlePg") : !slot.endsWith("even") || evenHeaders;
    }
}
