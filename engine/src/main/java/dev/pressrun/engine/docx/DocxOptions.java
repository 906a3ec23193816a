package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;

/**
 * How to read and write a Word template.
 *
 * @param stripMetadata whether documents lose the template's author properties and comments
 */
public record DocxOptions(Delimiters delimiters, boolean stripMetadata) {
    public static final DocxOptions DEFAULT = new DocxOptions(Delimiters.DEFAULT, false);
}
