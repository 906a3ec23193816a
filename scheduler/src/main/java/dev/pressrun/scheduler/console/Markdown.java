package dev.pressrun.scheduler.console;

import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns a template's help into HTML that is safe on our origin: its own HTML is escaped, and so are scripts' URLs. */
final class Markdown {

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final HtmlRenderer renderer;

    /** Links to {@code kb/PAGE} lead to the articles under this path. All open a new tab, so that no answer is lost. */
    Markdown(String formPath) {
        renderer = HtmlRenderer.builder()
                .extensions(List.of(TablesExtension.create()))
                .escapeHtml(true)
                .sanitizeUrls(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Link link) {
                        attributes.put("target", "_blank");
                        attributes.put("rel", "noopener noreferrer");
                        if (link.getDestination().startsWith("kb/")) {
                            attributes.put("href", formPath + "/" + link.getDestination());
                        }
                    }
                })
                .build();
    }

    String html(String markdown) {
        return renderer.render(PARSER.parse(markdown));
    }
}
