package dev.pressrun.engine.compose;

import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one pass over one record: which components are being inserted, and the appendices so far. */
final class Assembly {
    static final String INSERT = "insert";
    static final String APPENDIX = "appendix";
    static final String ID = "component_id";
    static final String ALIAS = "alias";
    private static final int MAX_APPENDICES = 500;
    private static final int MAX_DEPTH = 8;

    private final Composition composition;
    private final @Nullable List<Appendix> foreseen;
    private final List<String> chain = new ArrayList<>();
    private final Map<String, Object> inserted = new LinkedHashMap<>();
    private final Map<String, Appendix> appendices = new LinkedHashMap<>();
    private final Map<String, byte[]> contents = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private @Nullable DocxTemplate host;
    private String parent = "";
    private boolean lookedAhead;

    Assembly(Composition composition, @Nullable DocxTemplate host, @Nullable List<Appendix> foreseen) {
        this.composition = composition;
        this.host = host;
        this.foreseen = foreseen;
    }

    static Library addTo(Library library) {
        // A missing argument matters only if the component reads it.
        return library.withFunction(INSERT, TemplateFunction.acceptingMissing(call -> of(call.scope())
                        .insert(call)))
                .withFunction(APPENDIX, TemplateFunction.acceptingMissing(call -> of(call.scope())
                        .appendix(call)))
                .withValue("_components", scope -> of(scope).inserted)
                .withValue("_appendices", scope -> of(scope).allAppendices());
    }

    private static Assembly of(Scope scope) {
        return scope.render().attachment(Assembly.class, () -> {
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX, "components and appendices can be used only inside a document");
        });
    }

    static ProblemException aliasConflict(String alias, String first, String second) {
        return new ProblemException(
                Code.TEMPLATE_SYNTAX, "the alias \"" + alias + "\" is given to both " + first + " and " + second);
    }

    private Object insert(Arguments call) {
        ComponentFile component = component(call);
        String alias = alias(call, component);
        Map<String, Object> variables = component.contract.variables(call.scope(), alias, call.named());
        inserted.put(alias, variables);
        return inside(component, () -> component.print(host, call.scope().render(), variables));
    }

    /** Rendered at once, since a loop's variables will have moved on later. A second call only refers to the first. */
    private Object appendix(Arguments call) {
        ComponentFile component = component(call);
        String alias = alias(call, component);
        Appendix known = appendices.get(alias);
        if (known != null && !known.componentId().equals(component.id)) {
            throw aliasConflict(alias, known.componentId(), component.id);
        }
        if (known != null && !call.named().isEmpty()) {
            throw call.invalid("has made \"" + alias + "\" already; give each copy an alias of its own");
        }
        if (known != null) {
            return known;
        }
        Appendix appendix = new Appendix(alias, component.id, nextNumbering(), composition.labelOf(component));
        appendices.put(alias, appendix);
        Map<String, @Nullable Object> arguments = new HashMap<>(call.named());
        arguments.put(APPENDIX, appendix);
        Map<String, Object> variables = component.contract.variables(call.scope(), alias, arguments);
        inserted.put(alias, variables);
        String outer = parent;
        parent = appendix.numbering();
        contents.put(
                alias, inside(component, () -> separate(component, call.scope().render(), variables)));
        parent = outer;
        return appendix;
    }

    private byte[] separate(ComponentFile component, Render render, Map<String, Object> variables) {
        DocxTemplate outer = host;
        DocxTemplate own = component.isWord() ? component.alone(host) : null;
        host = own != null ? own : composition.shell();
        byte[] content = own != null
                ? own.renderBeside(render, variables)
                : composition.enclose((Prose) component.print(host, render, variables), render);
        host = outer;
        return content;
    }

    private String nextNumbering() {
        if (appendices.size() == MAX_APPENDICES
                || parent.chars().filter(c -> c == '.').count() + 1 == MAX_DEPTH) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED,
                    "appendices are past the limit of " + MAX_APPENDICES + " a record, nested " + MAX_DEPTH + " deep");
        }
        int number = counts.merge(parent, 1, Integer::sum);
        return parent.isEmpty() ? composition.numbering().format(number) : parent + "." + number;
    }

    private ComponentFile component(Arguments call) {
        return composition
                .components()
                .get(call.expect(ID + ", " + ALIAS + ", *").text(0));
    }

    private static String alias(Arguments call, ComponentFile component) {
        return call.text(1, component.id.replace('.', '_'));
    }

    private <T> T inside(ComponentFile component, Supplier<T> work) {
        Components.requireNoCycle(chain, component.id);
        chain.add(component.id);
        T result = work.get();
        chain.remove(chain.size() - 1);
        return result;
    }

    private Object allAppendices() {
        lookedAhead = true;
        if (foreseen == null) {
            return new Foresight();
        }
        Map<String, Object> byAlias = new LinkedHashMap<>();
        foreseen.forEach(appendix -> byAlias.put(appendix.alias(), appendix));
        return byAlias;
    }

    Composed finish(byte[] main) {
        List<Appendix> made = List.copyOf(appendices.values());
        if (foreseen != null && !foreseen.equals(made)) {
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX, "which appendices there are must not depend on _appendices");
        }
        List<Composed.Sheet> sheets = new ArrayList<>(List.of(new Composed.Sheet(null, main)));
        made.forEach(appendix ->
                sheets.add(new Composed.Sheet(appendix, Objects.requireNonNull(contents.get(appendix.alias())))));
        return new Composed(sheets, lookedAhead && foreseen == null ? made : null);
    }
}
