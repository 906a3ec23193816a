package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Lets an expression that a host made stand where a parsed one would. */
final class HostExpression {
    private HostExpression() {}

    /** Its syntax is the list of the fields that it reads, none of which is then known to be required. */
    static Term term(Expression expression, List<String> reads) {
        List<Expr> fields = new ArrayList<>();
        for (String name : reads) {
            fields.add(new Expr.Name(name));
        }
        return new Term(new Expr.Sequence(fields, false), expression::evaluate);
    }
}
