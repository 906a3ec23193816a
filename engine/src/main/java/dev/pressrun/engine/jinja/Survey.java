package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.problem.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a program's variables without running it, to find the fields that it reads. */
final class Survey {
    /** Macros are followed from each call, and may call each other many times over. */
    private static final int MAX_MACRO_VISITS = 2_000;

    private final Library library;
    private final FieldTracer tracer = new FieldTracer(this);
    private final Set<Use> uses = new LinkedHashSet<>();
    private final Set<CallSite> calls = new LinkedHashSet<>();
    private final Set<MacroDefinition> entered = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Program> files = new HashSet<>();
    private Map<String, Binding> variables = new HashMap<>();
    private Place place = new Place("", "", "");
    private @Nullable Source region;
    private int loops;
    private int doubts;
    private int macroVisits;

    /**
     * The field that a value came from.
     *
     * @param itemPath the path of its items, if it is gone through
     * @param loops the depth of loops at which a use of it is sure to happen, or -1 if none is sure
     */
    record Source(String path, String itemPath, int loops) {
        static Source of(String path, int loops) {
            return new Source(path, path + "[]", loops);
        }

        Source member(String name) {
            return of(path + "." + name, loops);
        }

        Source doubtful() {
            return new Source(path, itemPath, -1);
        }
    }

    private record Binding(
            @Nullable Source source, @Nullable MacroDefinition macro, Map<String, Binding> home) {}

    private Survey(Library library) {
        this.library = library;
    }

    static List<Use> of(Library library, Consumer<Survey> program) {
        Survey survey = new Survey(library);
        program.accept(survey);
        return survey.uses.stream()
                .filter(use ->
                        use.required() || !survey.uses.contains(new Use(use.path(), use.place(), true, use.kind())))
                .toList();
    }

    static List<CallSite> callsOf(Library library, Consumer<Survey> program) {
        Survey survey = new Survey(library);
        program.accept(survey);
        return List.copyOf(survey.calls);
    }

    Library library() {
        return library;
    }

    Survey at(Place tag) {
        place = tag;
        return this;
    }

    /** Notes the fields that the expression reads; {@code needed} says whether a missing result fails the record. */
    @Nullable
    Source read(Expr expr, Use.Kind kind, boolean needed) {
        return tracer.read(expr, kind, needed);
    }

    void note(Source source, Use.Kind kind, boolean needed) {
        uses.add(new Use(source.path(), place, needed && doubts == 0 && source.loops() == loops, kind));
    }

    void noteCall(String function, List<Object> positional, Map<String, Object> named) {
        calls.add(new CallSite(function, positional, named, place, doubts == 0 && loops == 0));
    }

    /** Null for a variable that does not stand for a field. */
    @Nullable
    Source resolve(String name) {
        Binding binding = variables.get(name);
        if (binding != null) {
            return binding.source();
        } else if (library.hasValue(name)) {
            return null;
        }
        return region == null ? Source.of(name, 0) : Source.of(region.itemPath() + "." + name, -1);
    }

    void bind(String name, @Nullable Source source) {
        variables.put(name, new Binding(source == null || doubts == 0 ? source : source.doubtful(), null, variables));
    }

    void bind(Target target, @Nullable Source source) {
        if (target instanceof Target.Variable variable) {
            bind(variable.name(), source);
        } else if (target instanceof Target.Unpacking unpacking) {
            unpacking.parts().forEach(part -> bind(part, null));
        }
    }

    /** Code that some records do not reach. */
    void perhaps(Runnable code) {
        doubts++;
        code.run();
        doubts--;
    }

    /** What follows a {@code break} or {@code continue} is in doubt until its loop ends. */
    void mayLeaveLoop() {
        doubts++;
    }

    void scoped(Runnable code) {
        Map<String, Binding> outer = variables;
        variables = new HashMap<>(outer);
        code.run();
        variables = outer;
    }

    void loop(Target target, @Nullable Source list, Runnable body) {
        int outerDoubts = doubts;
        boolean sure = list != null && list.loops() == loops;
        loops++;
        scoped(() -> {
            bind("loop", null);
            bind(target, list == null ? null : Source.of(list.itemPath(), sure ? loops : -1));
            body.run();
        });
        loops--;
        doubts = outerDoubts;
    }

    void region(@Nullable Source list, Runnable body) {
        Source outer = region;
        region = list;
        perhaps(() -> scoped(body));
        region = outer;
    }

    /** Looks at the body once here, for a macro that is only passed around or called from elsewhere. */
    void define(MacroDefinition macro) {
        variables.put(macro.name(), new Binding(null, macro, variables));
        perhaps(() -> enter(macro.name(), List.of(), Map.of()));
    }

    /** Follows a call of a macro of the template's folder, which sees its own file's variables and not the caller's. */
    void enter(SharedMacro called, List<@Nullable Source> positional, Map<String, @Nullable Source> named) {
        if (!files.add(called.file())) {
            return;
        }
        Map<String, Binding> outer = variables;
        Place caller = place;
        variables = new HashMap<>();
        for (Node node : called.file().nodes()) {
            if (node instanceof MacroDefinition macro) {
                variables.put(macro.name(), new Binding(null, macro, variables));
            } else {
                node.survey(this);
            }
        }
        enter(called.name(), positional, named);
        variables = outer;
        place = caller;
        files.remove(called.file());
    }

    boolean isVariable(String name) {
        return variables.containsKey(name);
    }

    /** Follows a call, if the name is that of a macro, with the sources of its arguments. */
    void enter(String name, List<@Nullable Source> positional, Map<String, @Nullable Source> named) {
        Binding binding = variables.get(name);
        MacroDefinition macro = binding == null ? null : binding.macro();
        if (binding == null || macro == null || ++macroVisits > MAX_MACRO_VISITS || !entered.add(macro)) {
            return;
        }
        Map<String, Binding> outer = variables;
        Place caller = place;
        variables = new HashMap<>(binding.home());
        macro.specials().forEach(special -> bind(special, null));
        for (int i = 0; i < macro.parameters().size(); i++) {
            String parameter = macro.parameters().get(i);
            Term fallback = macro.defaults().get(parameter);
            if (fallback != null) {
                at(macro.place()).read(fallback.syntax(), Use.Kind.VALUE, false);
            }
            bind(parameter, i < positional.size() ? positional.get(i) : named.get(parameter));
        }
        macro.body().survey(this);
        variables = outer;
        place = caller;
        entered.remove(macro);
    }
}
