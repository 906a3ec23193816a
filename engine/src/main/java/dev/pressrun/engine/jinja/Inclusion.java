package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs another text of the template's folder. {@code include} prints what it writes; {@code import} and {@code from}
 * keep what it defines.
 *
 * @param names the variables to set: to the text's variable of the given name, or to all of them where that is empty
 * @param slot where the output lands; null for an import
 */
record Inclusion(
        String file,
        Block text,
        boolean withContext,
        Map<String, String> names,
        @Nullable Slot slot,
        Place place) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        Render render = frame.render();
        Frame inner = withContext ? frame.child() : Frame.root(render, frame.library());
        Object written = text.capture(inner);
        render.at(place);
        if (slot != null) {
            Writing.print(written, slot, render, output);
        }
        Dict defined = new Dict();
        defined.putAll(inner.variables());
        names.forEach((alias, name) -> {
            if (!name.isEmpty() && !defined.containsKey(name)) {
                throw Values.invalid(
                        file + " does not define \"" + name + '"' + Spelling.suggestion(name, defined.keySet()));
            }
            frame.set(alias, name.isEmpty() ? new Namespace(defined) : defined.get(name));
        });
        return Flow.NEXT;
    }

    @Override
    public void survey(Survey survey) {
        survey.scoped(() -> text.survey(survey));
        names.keySet().forEach(alias -> survey.bind(alias, null));
    }
}
