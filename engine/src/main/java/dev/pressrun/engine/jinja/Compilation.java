package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.ExprParser;
import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the texts of one program share while they are compiled. */
final class Compilation {
    private static final int MAX_INCLUSIONS = 1_000;
    private static final int QUOTED_LENGTH = 200;

    private final ExpressionCompiler expressions;
    private final Map<String, Place> called = new LinkedHashMap<>();
    private final Set<String> defined = new HashSet<>(Set.of("caller", "loop"));
    private final List<String> including = new ArrayList<>();
    private int inclusions;

    Compilation(Library library) {
        expressions = new ExpressionCompiler(library);
    }

    ExpressionCompiler expressions() {
        return expressions;
    }

    Term term(Expr expr, Place place) {
        Term term = expressions.term(expr);
        for (String name : expressions.calls().takeForeignCalls()) {
            called.putIfAbsent(name, place);
        }
        return term;
    }

    /** Compiles a tag or a formula that holds one expression. */
    Term parse(String source, boolean python, String quoted, Place place) {
        return located(quoted, place, () -> {
            Tokens tokens = new Tokens(source);
            Expr expr = new ExprParser(tokens, python).tuple(true);
            tokens.expectEnd();
            return term(expr, place);
        });
    }

    /** Gives a fault that has no place yet this one, and the quoted tag. */
    static <T> T located(String quoted, Place place, Supplier<T> work) {
        try {
            if (quoted.length() > Limits.TAG_LENGTH) {
                throw Limits.exceeded("a tag", Limits.TAG_LENGTH, "characters");
            }
            return work.get();
        } catch (StackOverflowError e) {
            throw Limits.tooDeep().at(place);
        } catch (ProblemException e) {
            if (e.problems().get(0).place() != null) {
                throw e;
            }
            String shown = quoted.length() > QUOTED_LENGTH ? quoted.substring(0, QUOTED_LENGTH) + "…" : quoted;
            throw new ProblemException(e.code(), shown + ": " + e.getMessage(), place);
        }
    }

    void define(String name) {
        defined.add(name);
    }

    Target define(Target target) {
        if (target instanceof Target.Variable variable) {
            define(variable.name());
        } else if (target instanceof Target.Unpacking unpacking) {
            unpacking.parts().forEach(this::define);
        }
        return target;
    }

    /** Refuses a call of a name that neither the library nor the template defines. */
    void checkCalls() {
        for (Map.Entry<String, Place> call : called.entrySet()) {
            if (!defined.contains(call.getKey())) {
                Set<String> known = new HashSet<>(defined);
                known.addAll(expressions.library().functionNames());
                throw new ProblemException(
                        Code.TEMPLATE_SYNTAX,
                        "unknown function \"" + call.getKey() + '"' + Spelling.suggestion(call.getKey(), known),
                        call.getValue());
            }
        }
    }

    /** Compiles another text of the template's folder; null if there is none. */
    @Nullable
    Block include(String file) {
        String source = expressions.library().sources().read(file);
        if (source == null) {
            return null;
        } else if (including.contains(file)) {
            throw Tokens.error(
                    "files include each other in a circle: " + String.join(" -> ", including) + " -> " + file);
        } else if (++inclusions > MAX_INCLUSIONS) {
            throw Limits.exceeded("the template", MAX_INCLUSIONS, "inclusions");
        }
        including.add(file);
        Block block = new BlockParser(TextPieces.cut(source, file, Delimiters.DEFAULT), this).all();
        including.remove(file);
        return block;
    }
}
