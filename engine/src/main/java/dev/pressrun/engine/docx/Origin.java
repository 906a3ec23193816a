package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import org.jspecify.annotations.Nullable;

/** Where markup comes from, which decides what its references to relationships and lists become. */
interface Origin {

    /** The address behind a relationship id if it is a link's, since that may hold tags. */
    @Nullable
    String address(String relationshipId);

    /** What to write for an attribute, or null to keep it. */
    Markup.@Nullable Hole rewrite(Element element, String attribute, String value);
}
