package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One expression outside a template, such as a rule of a contract. Python's spelling is accepted beside Jinja's. */
public final class Formula {
    private final Term term;
    private final Library library;
    private final boolean mutates;
    private final Place place;

    private Formula(Term term, Compilation compilation, Place place) {
        this.term = term;
        this.library = compilation.expressions().library();
        this.mutates = compilation.expressions().calls().mutates();
        this.place = place;
    }

    public static Formula compile(String source, Place place, Library library) {
        Library withPython = library;
        for (Map.Entry<String, TemplateFunction> function :
                Builtin.byName(PythonFunction.values()).entrySet()) {
            withPython = withPython.withFunction(function.getKey(), function.getValue());
        }
        Compilation compilation = new Compilation(withPython);
        Term term = compilation.parse(source, true, '"' + source.strip() + '"', place);
        compilation.checkCalls();
        return new Formula(term, compilation, place);
    }

    /** The variables win over the record's fields. The result is {@link Undefined} if a field that it needs is missing. */
    public @Nullable Object evaluate(Render render, Map<String, ?> variables) {
        return render.guarded(mutates, () -> {
            render.at(place);
            return term.evaluate(Frame.root(render, library).child(mutates ? new PrivateMap(variables) : variables));
        });
    }

    public List<Use> uses() {
        return Survey.of(library, survey -> survey.at(place).read(term.syntax(), Use.Kind.VALUE, true));
    }
}
