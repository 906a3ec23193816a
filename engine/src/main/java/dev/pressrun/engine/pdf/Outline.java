package dev.pressrun.engine.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Copies the entries of a PDF's outline that lead to certain pages. */
final class Outline {

    private Outline() {}

    /** The root of the copy; it has no {@code First} if no entry is left. */
    static COSDictionary of(COSDictionary root, Predicate<COSBase> isOwnPage) {
        COSDictionary copy = Cos.typed(COSName.OUTLINES);
        link(copy, ownEntries(root, isOwnPage), true);
        return copy;
    }

    static List<COSDictionary> children(COSDictionary parent) {
        List<COSDictionary> children = new ArrayList<>();
        for (COSDictionary child = parent.getCOSDictionary(COSName.FIRST);
                child != null;
                child = child.getCOSDictionary(COSName.NEXT)) {
            children.add(child);
        }
        return children;
    }

    /** A record that begins with a lesser heading finds it under the last heading of the record before. */
    private static List<COSDictionary> ownEntries(COSDictionary parent, Predicate<COSBase> isOwnPage) {
        List<COSDictionary> own = new ArrayList<>();
        for (COSDictionary entry : children(parent)) {
            List<COSDictionary> below = ownEntries(entry, isOwnPage);
            COSArray target = entry.getCOSArray(COSName.DEST);
            if (target != null && isOwnPage.test(target.getObject(0))) {
                COSDictionary copy = Cos.copy(entry, COSName.FIRST, COSName.LAST, COSName.NEXT, COSName.PREV);
                link(copy, below, entry.getInt(COSName.COUNT, 0) >= 0);
                own.add(copy);
            } else {
                own.addAll(below);
            }
        }
        return own;
    }

    private static void link(COSDictionary parent, List<COSDictionary> children, boolean open) {
        int visible = 0;
        for (int i = 0; i < children.size(); i++) {
            COSDictionary child = children.get(i);
            child.setItem(COSName.PARENT, parent);
            child.setItem(COSName.PREV, i == 0 ? null : children.get(i - 1));
            child.setItem(COSName.NEXT, i == children.size() - 1 ? null : children.get(i + 1));
            visible += 1 + Math.max(0, child.getInt(COSName.COUNT, 0));
        }
        parent.setInt(COSName.COUNT, open ? visible : -visible);
        if (!children.isEmpty()) {
            parent.setItem(COSName.FIRST, children.get(0));
            parent.setItem(COSName.LAST, children.get(children.size() - 1));
        }
    }
}
