/** .doc, RTF and ODT templates, and how their tags and merge fields are brought safely into a .docx. */
@NullMarked
package dev.pressrun.engine.legacy;

import org.jspecify.annotations.NullMarked;
