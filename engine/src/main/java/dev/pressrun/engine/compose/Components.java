package dev.pressrun.engine.compose;

import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Finds a template's components by id. Safe for use by many threads. */
final class Components {
    private static final String FOLDER = "components";
    private static final List<String> EXTENSIONS = List.of(".docx", ".md", ".html");

    private final Compiler compiler;
    private final Contract contract;
    private final Map<String, ComponentFile> found = new ConcurrentHashMap<>();

    Components(Compiler compiler, Contract contract) {
        this.compiler = compiler;
        this.contract = contract;
    }

    /** The id {@code a.b} is the file {@code components/a/b.md}, or the folder of that name with a template in it. */
    ComponentFile get(String id) {
        return found.computeIfAbsent(id.strip().replace('/', '.'), this::load);
    }

    private ComponentFile load(String id) {
        String stem = FOLDER + "/" + id.replace('.', '/');
        for (String extension : id.matches("[^.\\\\:]+(\\.[^.\\\\:]+)*") ? EXTENSIONS : List.<String>of()) {
            for (String path : List.of(stem + extension, stem + "/template" + extension)) {
                byte[] content = compiler.files().read(path);
                if (content != null) {
                    String config =
                            path.replaceFirst("[^/]*$", "") + (path.startsWith(stem + "/") ? "component" : "defaults");
                    return new ComponentFile(id, path, content, contract.component(compiler.files(), config), compiler);
                }
            }
        }
        throw new ProblemException(
                Code.FILE_UNUSABLE,
                "there is no component \"" + id + "\" in the folder " + FOLDER + Spelling.suggestion(id, ids()));
    }

    Set<String> ids() {
        return compiler.files().list(FOLDER).stream()
                .filter(path -> EXTENSIONS.stream().anyMatch(path::endsWith))
                .map(path -> path.substring(FOLDER.length() + 1)
                        .replaceFirst("(/template)?\\.\\w+$", "")
                        .replace('/', '.'))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    long weight() {
        return found.values().stream().mapToLong(ComponentFile::weight).sum();
    }

    /** Fails if the component is among those that are being inserted, outermost first. */
    static void requireNoCycle(List<String> chain, String id) {
        if (chain.contains(id)) {
            String circle = String.join(" -> ", chain.subList(chain.indexOf(id), chain.size())) + " -> " + id;
            throw new ProblemException(Code.TEMPLATE_SYNTAX, "components take each other in, in a circle: " + circle);
        }
    }
}
