package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Question;
import java.util.List;

/**
 * A question as a form shows it.
 *
 * @param help HTML
 * @param disabledNote why it does not apply; empty if it does
 * @param members the questions of a structure, or the items of a list
 * @param addLabel what a list's button adds; empty if it is no list, or is full
 * @param removable whether it is an item of a list
 */
record Widget(
        String path,
        String id,
        String label,
        String prompt,
        String help,
        boolean optional,
        String error,
        String disabledNote,
        List<Control> controls,
        List<Widget> members,
        List<Widget> followups,
        boolean list,
        String addLabel,
        boolean removable) {

    static Widget disabled(Question question, String path) {
        return new Widget(
                path,
                Control.id(path),
                question.label(),
                "",
                "",
                false,
                "",
                question.setting("disabled_note", ""),
                List.of(),
                List.of(),
                List.of(),
                false,
                "",
                false);
    }

    static Widget item(String path, String label, List<Control> controls, List<Widget> members) {
        return new Widget(
                path, Control.id(path), label, "", "", false, "", "", controls, members, List.of(), false, "", true);
    }

    /** Whether one label can name its one input; otherwise it is a set with a legend. */
    boolean plain() {
        return controls.size() == 1
                && !removable
                && !controls.get(0).buttons()
                && controls.get(0).name().equals(path);
    }

    boolean nesting() {
        return list || removable || !members.isEmpty();
    }

    int size() {
        return members.size();
    }
}
