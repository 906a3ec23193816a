package dev.pressrun.engine.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The namespaces that are addressed by prefix. */
public final class Namespaces {
    private static final String OPEN_XML = "http://schemas.openxmlformats.org/";
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Map<String, String> BY_PREFIX = Map.ofEntries(
            Map.entry("w", OPEN_XML + "wordprocessingml/2006/main"),
            Map.entry("r", OPEN_XML + "officeDocument/2006/relationships"),
            Map.entry("m", OPEN_XML + "officeDocument/2006/math"),
            Map.entry("mc", OPEN_XML + "markup-compatibility/2006"),
            Map.entry("a", OPEN_XML + "drawingml/2006/main"),
            Map.entry("wp", OPEN_XML + "drawingml/2006/wordprocessingDrawing"),
            Map.entry("pic", OPEN_XML + "drawingml/2006/picture"),
            Map.entry("cp", OPEN_XML + "package/2006/metadata/core-properties"),
            Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
            Map.entry("w14", "http://schemas.microsoft.com/office/word/2010/wordml"),
            Map.entry("v", "urn:schemas-microsoft-com:vml"),
            Map.entry("o", "urn:schemas-microsoft-com:office:office"));
    private static final Map<String, String> BY_URI = new HashMap<>();

    static {
        BY_PREFIX.forEach((prefix, uri) -> BY_URI.put(uri, prefix));
    }

    private Namespaces() {}

    public static String uri(String prefix) {
        return Objects.requireNonNull(BY_PREFIX.get(prefix), prefix);
    }

    /** The prefix to use for a namespace that the file declared with the given one. */
    static String prefix(String uri, String declared) {
        String usual = BY_URI.get(transitional(uri));
        if (usual != null) {
            return usual;
        }
        return BY_PREFIX.containsKey(declared) ? declared + "_" : declared;
    }

    /** The Transitional spelling of a namespace or relationship type of Strict Open XML; any other stays as it is. */
    static String transitional(String uri) {
        int slash = uri.startsWith(STRICT) ? uri.indexOf('/', STRICT.length()) : -1;
        if (slash < 0) {
            return uri;
        }
        String rest = uri.substring(slash).replace("Properties", "-properties");
        return OPEN_XML + uri.substring(STRICT.length(), slash) + "/2006" + rest;
    }
}
