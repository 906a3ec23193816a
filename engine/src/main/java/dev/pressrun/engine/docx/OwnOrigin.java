package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the template itself, whose references stay as they are. */
record OwnOrigin(List<Relationship> links) implements Origin {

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
