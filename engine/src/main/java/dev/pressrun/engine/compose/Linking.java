package dev.pressrun.engine.compose;

import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.jinja.CallSite;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows the calls that name a component outright, so that what is wrong with one is found before any record. */
final class Linking {
    private final Components components;
    private final List<String> chain = new ArrayList<>();
    private final Set<List<Object>> followed = new HashSet<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<Use> uses = new LinkedHashSet<>();
    private final Set<Use> declaredUses = new HashSet<>();
    private final List<Problem> warnings = new ArrayList<>();
    private Contract contract;

    Linking(Components components, Contract contract) {
        this.components = components;
        this.contract = contract;
    }

    /** The host's contract, with each component's fields under its alias. */
    Contract contract() {
        return contract;
    }

    /** The fields that components read from their host. None counts as required, since a caller may set it. */
    Set<Use> uses() {
        return uses;
    }

    /** Whether the component that reads this field, or one around it, declares it too. */
    boolean isDeclared(Use use) {
        return declaredUses.contains(use);
    }

    List<Problem> warnings() {
        return warnings;
    }

    void follow(List<Program> programs, @Nullable DocxTemplate host, Predicate<String> supplied) {
        for (CallSite call :
                programs.stream().flatMap(program -> program.calls().stream()).toList()) {
            boolean separate = call.function().equals(Assembly.APPENDIX);
            if (!separate && !call.function().equals(Assembly.INSERT)) {
                continue;
            }
            try {
                if (argument(call, 0, Assembly.ID) instanceof String id) {
                    follow(call, components.get(id), host, supplied);
                } else {
                    followAll(call, host, supplied);
                }
            } catch (ProblemException problem) {
                throw problem.at(call.place());
            }
        }
    }

    /** A record picks the component. One that is at fault may never be picked, so it is only warned of. */
    private void followAll(CallSite call, @Nullable DocxTemplate host, Predicate<String> supplied) {
        for (String id : components.ids()) {
            int depth = chain.size();
            try {
                if (!chain.contains(id)) {
                    enter(call, components.get(id), host, supplied);
                }
            } catch (ProblemException problem) {
                warnings.addAll(problem.at(call.place()).problems());
                chain.subList(depth, chain.size()).clear();
            }
        }
    }

    private void follow(
            CallSite call, ComponentFile component, @Nullable DocxTemplate host, Predicate<String> supplied) {
        Components.requireNoCycle(chain, component.id);
        if (argument(call, 1, Assembly.ALIAS) instanceof String alias) {
            String former = aliases.putIfAbsent(alias, component.id);
            if (former == null) {
                contract = contract.with(alias, component.contract);
            } else if (!former.equals(component.id)) {
                throw Assembly.aliasConflict(alias, former, component.id);
            }
        }
        enter(call, component, host, supplied);
    }

    private void enter(CallSite call, ComponentFile component, @Nullable DocxTemplate host, Predicate<String> outer) {
        boolean separate = call.function().equals(Assembly.APPENDIX);
        if (!followed.add(List.of(call.place(), call.named().keySet(), component.id, Optional.ofNullable(host)))) {
            return;
        }
        DocxTemplate inner = separate && component.isWord() ? component.alone(host) : host;
        List<Program> programs =
                separate && component.isWord() ? component.alone(host).programs() : List.of(component.within(host));
        boolean aliased = argument(call, 1, Assembly.ALIAS) != null;
        Predicate<String> supplied = outer.or(name -> call.named().containsKey(name)
                || component.contract.supplies(name)
                || (aliased && component.contract.fields().containsKey(name))
                || (separate && name.equals(Assembly.APPENDIX)));
        chain.add(component.id);
        programs.stream()
                .flatMap(program -> program.uses().stream())
                .filter(use -> !supplied.test(use.field()))
                .forEach(use -> readFromHost(new Use(use.path(), use.place(), false, use.kind())));
        follow(programs, inner, supplied);
        chain.remove(chain.size() - 1);
    }

    private void readFromHost(Use use) {
        uses.add(use);
        if (chain.stream().anyMatch(id -> components.get(id).contract.fields().containsKey(use.field()))) {
            declaredUses.add(use);
        }
    }

    private static @Nullable Object argument(CallSite call, int position, String name) {
        return position < call.positional().size()
                ? call.positional().get(position)
                : call.named().get(name);
    }
}
