package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the template itself, whose references stay as they are. */
record OwnOrigin(List<Relationship> links) implements Origin {

    /** Whether each document gets a link of its own in the place of this one. */
    static boolean hasTags(Relationship link, Delimiters delimiters) {
        return link.kind().equals("hyperlink")
                && MarkupCompiler.areSound(
                        TagScanner.scan(Addresses.revealTags(link.target(), delimiters), delimiters));
    }

    @Override
    public @Nullable String address(String relationshipId) {
        return links.stream()
                .filter(link -> link.id().equals(relationshipId) && link.kind().equals("hyperlink"))
                .map(Relationship::target)
                .findFirst()
                .orElse(null);
    }

    @Override
    public Markup.@Nullable Hole rewrite(Element element, String attribute, String value) {
        return null;
    }
}
