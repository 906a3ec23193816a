package dev.pressrun.engine.opc;

/**
 * A link from one part to another, or to an address outside the package.
 *
 * @param target a part's name without the leading slash, or the address if external
 */
public record Relationship(String id, String type, String target, boolean external) {
    /** What the standard types begin with. */
    public static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";

    /** The last word of the type, such as {@code header} or {@code image}. */
    public String kind() {
        return type.substring(type.lastIndexOf('/') + 1);
    }

    public Relationship to(String part) {
        return new Relationship(id, type, part, false);
    }
}
