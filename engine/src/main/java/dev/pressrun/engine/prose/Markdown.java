package dev.pressrun.engine.prose;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** CommonMark, with GitHub's tables and strikethrough. */
final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer TRUSTING =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer WARY = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build();

    private Markdown() {}

    /** For a template's own text, which may hold HTML. */
    static String toHtml(String source) {
        return TRUSTING.render(parse(source));
    }

    /** For a record's text, in which HTML stays text. */
    static String dataToHtml(String source) {
        return WARY.render(parse(source));
    }

    private static Node parse(String source) {
        Node root = PARSER.parse(source);
        int depth = 0;
        for (Node at = root; at != null; ) {
            if (at.getFirstChild() != null) {
                Prose.requireShallow(++depth);
                at = at.getFirstChild();
                continue;
            }
            for (; at != null && at.getNext() == null; depth--) {
                at = at.getParent();
            }
            at = at == null ? null : at.getNext();
        }
        return root;
    }
}
