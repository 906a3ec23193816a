package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;

/** Custom code: the operator's filters, and the macros in a template's folder. */
public final class Extensions {
    private static final List<String> MACRO_ENDINGS = List.of(".jinja", ".j2");
    private static final List<String> PYTHON_FILES =
            List.of("computations.py", "templatefunctions.py", "templatefilters.py");

    private Extensions() {}

    private static final class Installed {
        static final List<TemplateFilters> ALL =
                ServiceLoader.load(TemplateFilters.class, TemplateFilters.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }

    /** Add these last, so that macros can use all the rest and nothing built in is replaced. */
    public static Library addTo(Library library, TemplateFiles files) {
        Library extended = withFilters(library, Installed.ALL).withSources(path -> Texts.read(files, path));
        List<String> paths = new ArrayList<>(
                MACRO_ENDINGS.stream().map(ending -> "macros" + ending).toList());
        files.list("macros").stream()
                .filter(path -> MACRO_ENDINGS.stream().anyMatch(path::endsWith))
                .forEach(paths::add);
        for (String path : paths) {
            String source = Texts.read(files, path);
            extended = source == null ? extended : extended.withMacros(source, path);
        }
        return extended;
    }

    static Library withFilters(Library library, List<TemplateFilters> providers) {
        Library extended = library;
        for (TemplateFilters provider : providers) {
            for (Map.Entry<String, TemplateFunction> filter : provider.filters().entrySet()) {
                if (extended.hasFilter(filter.getKey())) {
                    throw new IllegalStateException(provider.getClass().getName() + " installs the filter \""
                            + filter.getKey() + "\", a name that is taken");
                }
                extended = extended.withFilter(filter.getKey(), blamingTheRecord(filter.getValue()));
            }
        }
        return extended;
    }

    /** A filter that throws for one record's value will do so again, so the job must not be retried for it. */
    private static TemplateFunction blamingTheRecord(TemplateFunction filter) {
        TemplateFunction guarded = arguments -> {
            try {
                return filter.call(arguments);
            } catch (ProblemException e) {
                throw e;
            } catch (RuntimeException e) {
                throw arguments.invalid("failed with " + e.getClass().getName());
            }
        };
        return filter.acceptsMissing() ? TemplateFunction.acceptingMissing(guarded) : guarded;
    }

    /** A notice for each Python file that the template's author may expect to be run. */
    public static List<Problem> notices(TemplateFiles files) {
        Set<String> paths = new TreeSet<>();
        PYTHON_FILES.stream().filter(path -> files.read(path) != null).forEach(paths::add);
        if (files.ownsFolder()) {
            files.list("").stream().filter(path -> path.endsWith(".py")).forEach(paths::add);
        }
        return paths.stream()
                .map(path -> new Problem(
                        Code.NOTICE,
                        "Python files are never run; use \"compute\" in the config, macros in macros.jinja, or an installed Java filter",
                        new Place(path, "", "")))
                .toList();
    }
}
