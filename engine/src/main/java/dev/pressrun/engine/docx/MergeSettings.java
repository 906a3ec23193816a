package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a template's settings say about merging.
 *
 * @param addressColumns the columns chosen under "Match Fields", in the order of Word's address fields
 * @param keepsBlankLines whether its author turned off the dropping of empty paragraphs
 */
record MergeSettings(List<String> addressColumns, boolean keepsBlankLines) {
    private static final Set<String> DATA_LINKS = Set.of("mailMergeSource", "mailMergeHeaderSource", "recipientData");

    /** Also takes the data source out of the package, or Word would ask for it whenever a document is opened. */
    static MergeSettings take(OpcPackage source) {
        for (String part : source.related(source.main(), "settings")) {
            Element settings = source.xml(part);
            Element merge = settings.child("w:mailMerge");
            if (merge != null) {
                merge.remove();
                source.put(part, settings);
                source.relationships(part).removeIf(link -> DATA_LINKS.contains(link.kind()));
                source.prune();
                List<String> columns = merge.descendants("w:fieldMapData").stream()
                        .map(field -> value(field.child("w:name"), ""))
                        .toList();
                Element keep = merge.child("w:doNotSuppressBlankLines");
                return new MergeSettings(
                        columns, keep != null && !Set.of("0", "false", "off").contains(value(keep, "on")));
            }
        }
        return new MergeSettings(List.of(), false);
    }

    /** The language of the default paragraph style, or else of the document's defaults. */
    static @Nullable Locale defaultLanguage(OpcPackage source) {
        for (String part : source.related(source.main(), "styles")) {
            Element styles = source.xml(part);
            for (Element style : styles.elements("w:style")) {
                Locale language = language(style.child("w:rPr"));
                if (language != null
                        && style.attribute("w:type", "").equals("paragraph")
                        && Set.of("1", "true").contains(style.attribute("w:default", ""))) {
                    return language;
                }
            }
            return language(styles.child("w:docDefaults", "w:rPrDefault", "w:rPr"));
        }
        return null;
    }

    static @Nullable Locale language(@Nullable Element runProperties) {
        Locale locale = Locale.forLanguageTag(value(runProperties == null ? null : runProperties.child("w:lang"), ""));
        return locale.getLanguage().length() == 2 ? locale : null;
    }

    private static String value(@Nullable Element element, String fallback) {
        return element == null ? fallback : element.attribute("w:val", fallback);
    }
}
