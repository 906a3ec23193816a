package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part of the template itself, whose references stay as they are. */
record OwnOrigin(String part, List<Relationship> links) implements Origin {
    private static final Set<String> CONTENT_KINDS = Set.of(
            "image hdphoto chart chartEx oleObject package control audio video media aFChunk hyperlink".split(" "));

    /** Whether a story's link serves only the text that refers to it, so that a document without that text drops it. */
    static boolean isContent(Relationship link) {
        return CONTENT_KINDS.contains(link.kind());
    }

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
        for (Relationship link : links) {
            if (link.id().equals(value) && isContent(link)) {
                Parcel.LinkId own = new Parcel.LinkId(part, value);
                String id = Xml.escape(value);
                return story -> {
                    story.document.parcel.keep(own);
                    return id;
                };
            }
        }
        return null;
    }
}
