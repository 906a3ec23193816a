package dev.pressrun.engine.prose;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.BlockSource;
import java.util.List;
import org.jsoup.Jsoup;

/** Rendered Markdown or HTML: a value that prints as formatted text, in a Word document or in a page. */
public final class Prose implements BlockSource {
    private static final int MAX_DEPTH = 100;

    final Weave weave;
    final String html;

    Prose(Weave weave, String html) {
        this.weave = weave;
        this.html = html;
    }

    /** Adds the filter {@code markdown}. */
    public static Library addTo(Library library) {
        return library.withFilter("markdown", call -> {
            Object text = call.expect("text").get(0);
            if (text instanceof Prose) {
                return text;
            }
            Weave weave = Weave.ofSource(Values.text(text));
            return new Prose(weave, Markdown.dataToHtml(weave.source()));
        });
    }

    static void requireShallow(int depth) {
        if (depth > MAX_DEPTH) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED, "Markdown or HTML nests deeper than the limit of " + MAX_DEPTH);
        }
    }

    @Override
    public List<Object> blocks() {
        return HtmlBlocks.of(Jsoup.parseBodyFragment(html).body(), weave);
    }

    /** A whole page in UTF-8 that needs no other file. */
    public byte[] toPage(Assets assets) {
        return new HtmlPage(assets).write(this);
    }

    /** Its words, for a filter or a place that takes only text. */
    @Override
    public String toString() {
        return weave.fill(Jsoup.parseBodyFragment(html).text(), StringBuilder::append);
    }
}
