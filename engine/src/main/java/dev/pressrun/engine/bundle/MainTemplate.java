package dev.pressrun.engine.bundle;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Picks the template among the files of a folder or a zip. Names only pick it; its content says what it is. */
final class MainTemplate {
    /** Lends its styles to a Markdown template. */
    static final String REFERENCE = "reference.docx";

    static final Set<String> DOCUMENTS = Set.of("docx", "dotx", "docm", "dotm", "doc", "dot", "rtf", "odt", "ott");
    static final Set<String> TEXTS = Set.of("md", "markdown", "html", "htm", "json");

    private static final List<Predicate<String>> PREFERENCES = List.of(
            name -> isNamed(name, "template") && isDocument(name),
            name -> isNamed(name, "template") && isText(name),
            MainTemplate::isDocument,
            name -> isText(name)
                    && !isNamed(name, "readme")
                    && !InnerPath.extension(name).equals("json"));

    private MainTemplate() {}

    static String among(Collection<String> paths, String folder) {
        for (Predicate<String> preference : PREFERENCES) {
            List<String> candidates = paths.stream()
                    .filter(path -> !path.contains("/") && (paths.size() == 1 || !path.equals(REFERENCE)))
                    .filter(preference)
                    .toList();
            if (candidates.size() == 1) {
                return candidates.get(0);
            }
            if (!candidates.isEmpty()) {
                throw new ProblemException(
                        Code.TEMPLATE_UNUSABLE,
                        folder + " holds several documents that could be the template ("
                                + String.join(", ", candidates.subList(0, Math.min(5, candidates.size())))
                                + "); call only the main one \"template\", as in template.docx");
            }
        }
        throw new ProblemException(Code.TEMPLATE_UNUSABLE, folder + " holds no template, such as template.docx");
    }

    private static boolean isNamed(String name, String stem) {
        return name.toLowerCase(Locale.ROOT).equals(stem + "." + InnerPath.extension(name));
    }

    private static boolean isDocument(String name) {
        return DOCUMENTS.contains(InnerPath.extension(name));
    }

    private static boolean isText(String name) {
        return TEXTS.contains(InnerPath.extension(name));
    }
}
