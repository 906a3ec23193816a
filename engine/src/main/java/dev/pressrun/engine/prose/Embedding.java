package dev.pressrun.engine.prose;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.picture.Picture;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Base64;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Makes a page stand alone: the template's pictures and style sheets go into it, and nothing is left to fetch or run. */
final class Embedding {
    private static final String ACTIVE =
            "script, iframe, frame, frameset, object, embed, applet, audio, video, source, track,"
                    + " base, link, noscript, template, meta[http-equiv], svg image, svg use, foreignobject, feimage, animate, set";
    private static final Set<String> FETCHING = Set.of(
            "src",
            "srcset",
            "background",
            "poster",
            "data",
            "action",
            "formaction",
            "ping",
            "manifest",
            "lowsrc",
            "xlink:href");
    private static final Pattern IMPORT = Pattern.compile("(?i)@import[^;]*;?");
    private static final Pattern URL = Pattern.compile("(?i)(?:url|image-set)\\(\\s*['\"]?([^'\")]*)['\"]?[^)]*\\)?");
    /** An escaped letter could spell {@code url} or {@code import} unseen. */
    private static final Pattern ESCAPED_LETTER =
            Pattern.compile("(?i)\\\\(?:0{0,4}([46][1-9a-f]|[57][0-9a])(?![0-9a-f])\\s?|([g-z]))");

    private static final Pattern OUTSIDE = Pattern.compile("(?i)\\s*([a-z][a-z0-9+.-]*:|//).*", Pattern.DOTALL);
    private static final Pattern DATA_PICTURE = Pattern.compile("(?i)data:image/[a-z]+;base64,");

    private final Assets assets;

    Embedding(Assets assets) {
        this.assets = assets;
    }

    void embed(Document page) {
        for (Element sheet : page.select("link[rel~=(?i)stylesheet]")) {
            if (!OUTSIDE.matcher(sheet.attr("href")).matches()) {
                String css = TextFiles.decode(read(sheet.attr("href"))).replace("</", "<\\/");
                sheet.before(new Element("style").appendChild(new DataNode(css)));
            }
        }
        page.select(ACTIVE).remove();
        for (Element element : page.getAllElements()) {
            String source = element.nameIs("img") ? element.attr("src") : "";
            element.attributes().asList().stream()
                    .filter(attribute -> FETCHING.contains(attribute.getKey())
                            || attribute.getKey().startsWith("on"))
                    .forEach(attribute -> element.removeAttr(attribute.getKey()));
            if (!source.isBlank()) {
                picture(element, source);
            }
            if (element.hasAttr("style")) {
                element.attr("style", style(element.attr("style")));
            }
            element.dataNodes().forEach(css -> css.setWholeData(style(css.getWholeData())));
        }
    }

    /** LibreOffice does not work out the side that is left open. */
    private void picture(Element image, String source) {
        if (DATA_PICTURE.matcher(source).lookingAt()) {
            image.attr("src", source);
            return;
        }
        Picture picture = Picture.read(read(source), source);
        image.attr("src", dataUri(picture));
        double ratio = picture.height() / picture.width();
        if (image.attr("width").matches("\\d{1,5}") && !image.hasAttr("height")) {
            image.attr("height", Long.toString(Math.round(Integer.parseInt(image.attr("width")) * ratio)));
        } else if (image.attr("height").matches("\\d{1,5}") && !image.hasAttr("width")) {
            image.attr("width", Long.toString(Math.round(Integer.parseInt(image.attr("height")) / ratio)));
        }
    }

    private String style(String css) {
        String plain = ESCAPED_LETTER
                .matcher(css)
                .replaceAll(escape ->
                        escape.group(1) == null ? "$2" : Character.toString(Integer.parseInt(escape.group(1), 16)));
        return URL.matcher(IMPORT.matcher(plain).replaceAll(" ")).replaceAll(url -> {
            String source = url.group(1).strip();
            if (DATA_PICTURE.matcher(source).lookingAt() || source.startsWith("#")) {
                return Matcher.quoteReplacement("url(" + source + ")");
            }
            boolean ownPicture = !OUTSIDE.matcher(source).matches() && source.matches("(?i).*\\.(png|jpe?g|gif)");
            return ownPicture ? "url(" + dataUri(Picture.read(read(source), source)) + ")" : "none";
        });
    }

    private byte[] read(String path) {
        if (OUTSIDE.matcher(path).matches()) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE,
                    "nothing is fetched from outside; put a copy of " + path + " in the template's folder");
        }
        byte[] content = assets.read(path.strip().replace("%20", " ").replaceFirst("^(\\./)+", ""));
        if (content == null) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, "there is no file \"" + path + "\" in the template's folder");
        }
        return content;
    }

    static String dataUri(Picture picture) {
        return "data:image/" + picture.format() + ";base64,"
                + Base64.getEncoder().encodeToString(picture.bytes());
    }
}
