package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with tags that is not in a run: an attribute, a document property, a link's address or a field's instruction. */
final class Capture implements Slot, Step {
    enum Kind {
        TEXT,
        ADDRESS,
        INSTRUCTION
    }

    private static final Pattern LINK_FIELD = Pattern.compile("\\s*HYPERLINK\\s+\"([^\"]*)");
    private static final Pattern BARE_WORD = Pattern.compile("[\\p{L}\\p{N}_.]*");

    private final Kind kind;

    Capture(Kind kind) {
        this.kind = kind;
    }

    /** Starts the text afresh. */
    @Override
    public void run(Document document) {
        document.captured(this).setLength(0);
    }

    /** Adds a value so that it stays a value: it cannot add a parameter to an address or a switch to a field. */
    void append(StringBuilder text, String value) {
        Matcher link = LINK_FIELD.matcher(kind == Kind.INSTRUCTION ? text : "");
        if (kind == Kind.TEXT) {
            text.append(value);
        } else if (kind == Kind.ADDRESS) {
            Addresses.append(text, 0, value);
        } else if (link.matches()) {
            Addresses.append(text, link.start(1), value);
        } else {
            text.append(argument(text.toString(), value));
        }
    }

    private static String argument(String before, String value) {
        if (!before.stripLeading().contains(" ")) {
            throw new ProblemException(Code.VALUE_INVALID, "a tag cannot give the name of a Word field");
        }
        String escaped = value.replaceAll("[\\\\\"“”„]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
        boolean quoted = before.replaceAll("\\\\.", "").replaceAll("[^\"]", "").length() % 2 == 1;
        return quoted || BARE_WORD.matcher(value).matches() ? escaped : "\"" + escaped + "\"";
    }
}
