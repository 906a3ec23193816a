package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** The signs that open and close value tags, block tags and comments. */
public record Delimiters(
        String valueOpen,
        String valueClose,
        String statementOpen,
        String statementClose,
        String commentOpen,
        String commentClose) {
    public static final Delimiters DEFAULT = new Delimiters("{{", "}}", "{%", "%}", "{#", "#}");

    /** Reads one, two or three pairs: for values, then blocks, then comments. Pairs left out stay Jinja's. */
    public static Delimiters parse(String pairs) {
        List<String> signs = new ArrayList<>(Strings.split(pairs, null, -1));
        if (signs.isEmpty() || signs.size() % 2 != 0 || signs.size() > 6) {
            throw new ProblemException(
                    Code.OPTION_INVALID,
                    "the delimiters \"" + pairs
                            + "\" are not an opening and a closing sign with a space between, such as \"<< >>\"");
        }
        signs.addAll(List.of("{{", "}}", "{%", "%}", "{#", "#}").subList(signs.size(), 6));
        if (new HashSet<>(List.of(signs.get(0), signs.get(2), signs.get(4))).size() < 3) {
            throw new ProblemException(
                    Code.OPTION_INVALID,
                    "with the delimiters \"" + pairs + "\", two kinds of tag would open with the same sign");
        }
        return new Delimiters(signs.get(0), signs.get(1), signs.get(2), signs.get(3), signs.get(4), signs.get(5));
    }
}
