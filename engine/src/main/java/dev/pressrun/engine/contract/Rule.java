package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;

/** A condition across fields that every record must meet. */
record Rule(Formula formula, String message, List<Use> uses, Place place) {

    static Rule of(Entry entry, Library library) {
        Entry rule = entry.hasMembers() ? entry.get("rule") : entry;
        Place place = new Place(
                rule.place().file(),
                rule.place().position(),
                rule.requiredText().strip());
        Formula formula = Formula.compile(rule.text(), place, library);
        String message = entry.hasMembers() ? entry.get("message").text().strip() : "";
        return new Rule(formula, message.isEmpty() ? "the record breaks a rule" : message, formula.uses(), place);
    }

    /** A rule that cannot be judged without a field that the record lacks does not apply to that record. */
    boolean isBroken(Render render, Map<String, ?> variables) {
        try {
            Object result = formula.evaluate(render, variables);
            return result instanceof Undefined ? uses.stream().noneMatch(Use::required) : !Values.truth(result);
        } catch (ProblemException e) {
            if (e.code() == Code.FIELD_MISSING) {
                return false;
            }
            throw e;
        }
    }
}
