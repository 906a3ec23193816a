package dev.pressrun.engine.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** Restates a page's styles where LibreOffice looks for them: it ignores style sheets for tables, and inherits no font. */
public final class PrintablePage {
    private static final Pattern COMMENT_OR_AT_BLOCK =
            Pattern.compile("(?s)/\\*.*?\\*/|@[^{}]*+\\{(?:[^{}]++|\\{[^{}]*+})*+}");
    private static final Pattern RULE = Pattern.compile("([^{}]++)\\{([^{}]*+)}");
    private static final Pattern FONT = Pattern.compile("font-family\\s*:[^;]+");

    private record Rule(String selector, String declarations) {
        /** Ids count before classes, and those before names. */
        long specificity() {
            return selector.chars()
                    .mapToLong(c -> c == '#' ? 10_000 : c == '.' || c == '[' || c == ':' ? 100 : c == ' ' ? 1 : 0)
                    .sum();
        }
    }

    private PrintablePage() {}

    public static byte[] of(byte[] html) {
        Document page = Jsoup.parse(new String(html, UTF_8));
        page.outputSettings().prettyPrint(false);
        List<Rule> rules = rulesOf(page);
        rules.sort(Comparator.comparingLong(Rule::specificity));
        Collections.reverse(rules);
        for (Rule rule : rules) {
            for (Element element : matches(page, rule.selector())) {
                if (element.is("table, tr, th, td")) {
                    element.attr("style", rule.declarations() + ";" + element.attr("style"));
                }
            }
        }
        rules.stream()
                .filter(rule ->
                        rule.selector().equals("body") || rule.selector().equals("html"))
                .flatMap(rule -> FONT.matcher(rule.declarations()).results())
                .findFirst()
                .ifPresent(font -> page.head()
                        .prependElement("style")
                        .appendChild(new DataNode("h1,h2,h3,h4,h5,h6{" + font.group() + "}")));
        return page.outerHtml().getBytes(UTF_8);
    }

    private static List<Rule> rulesOf(Document page) {
        List<Rule> rules = new ArrayList<>();
        for (Element sheet : page.select("style")) {
            RULE.matcher(COMMENT_OR_AT_BLOCK.matcher(sheet.data()).replaceAll(""))
                    .results()
                    .forEach(rule -> Stream.of(rule.group(1).split(","))
                            .forEach(selector -> rules.add(
                                    new Rule(selector.strip(), rule.group(2).strip()))));
        }
        return rules;
    }

    private static List<Element> matches(Document page, String selector) {
        try {
            return selector.isEmpty() ? List.of() : page.select(selector);
        } catch (Selector.SelectorParseException onlyForBrowsers) {
            return List.of();
        }
    }
}
