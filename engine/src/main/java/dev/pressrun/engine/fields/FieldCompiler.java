package dev.pressrun.engine.fields;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the fields of one template their meanings, in the order in which they stand. */
public final class FieldCompiler {
    private static final Set<String> MERGING =
            Set.of("MERGEFIELD", "MERGEREC", "MERGESEQ", "NEXT", "NEXTIF", "SKIPIF", "GREETINGLINE", "ADDRESSBLOCK");
    private static final Pattern REGION = Pattern.compile("(?i)(?:(TableStart|BeginGroup)|TableEnd|EndGroup):(.+)");

    private final Set<String> variables = new HashSet<>();
    private final AddressParts address;
    private boolean fillsSheets;

    /** The columns are those that the template matches to Word's address fields, in Word's order; it may have none. */
    public FieldCompiler(List<String> addressColumns) {
        address = new AddressParts(addressColumns);
    }

    /** Whether a field seen so far moves on to another record within one document. */
    public boolean fillsSheets() {
        return fillsSheets;
    }

    /** Whether a SET field has been seen, to which any later field may refer. */
    public boolean hasVariables() {
        return !variables.isEmpty();
    }

    /** Throws {@link ProblemException} for a merge field that is malformed or that cannot be worked out. */
    public Meaning meaning(FieldCode code) {
        if (code.type().equals("MERGEBARCODE")) {
            throw refusal(code, "is not supported; write {{ qrcode(field) }} or {{ barcode(field) }} in its place");
        }
        boolean merges = readsRecord(code);
        if (code.type().equals("SET") && !code.arguments().isEmpty()) {
            String name = variable(code, code.arguments().get(0));
            if (isKnown(code)) {
                variables.add(name);
                merges = true;
            }
        }
        if (!merges) {
            return new Meaning.Kept();
        }
        List<String> reads = new ArrayList<>();
        Expressions expressions = new Expressions(this, reads);
        if (code.type().equals("IF")) {
            List<FieldCode.Token> arguments = code.arguments();
            int branches = Comparison.length(code);
            if (arguments.stream().limit(branches).anyMatch(token -> !code.nestedIn(token).stream()
                    .allMatch(this::isKnown))) {
                return new Meaning.Kept();
            }
            if (!Switches.change(code) || !isKnown(code)) {
                return new Meaning.Choice(
                        expressions.condition(code),
                        reads,
                        Expressions.argument(code, branches),
                        Expressions.argument(code, branches + 1));
            }
        }
        Matcher region = REGION.matcher(code.type().equals("MERGEFIELD") ? MergeField.name(code) : "");
        if (region.matches()) {
            return region.group(1) != null
                    ? new Meaning.RegionStart(region.group(2).strip())
                    : new Meaning.RegionEnd(region.group(2).strip());
        }
        if (isKnown(code)) {
            return new Meaning.Value(expressions.of(code), reads);
        }
        if (MERGING.contains(code.type()) || code.type().equals("=")) {
            throw refusal(
                    code,
                    "depends on something that only Word can work out, such as a page number, a bookmark or a table cell");
        }
        if (code.type().startsWith("INCLUDE")) {
            throw refusal(
                    code,
                    "would open a file that the data names; write {{ subdoc(field) }} or {{ image(field) }} in its place");
        }
        return new Meaning.Kept();
    }

    private boolean readsRecord(FieldCode code) {
        return MERGING.contains(code.type())
                || variableOf(code) != null
                || computesWithVariable(code)
                || code.nested().stream().anyMatch(this::readsRecord);
    }

    private boolean computesWithVariable(FieldCode code) {
        if (code.type().equals("=")) {
            return Formula.tokens(code).stream().anyMatch(variables::contains);
        }
        return Set.of("IF", "COMPARE").contains(code.type())
                && code.arguments().stream()
                        .limit(3)
                        .anyMatch(token -> !token.quoted() && variables.contains(variable(code, token)));
    }

    /** Whether its value follows from the record and the clock. */
    private boolean isKnown(FieldCode code) {
        boolean known = MERGING.contains(code.type())
                || variableOf(code) != null
                || Set.of("IF", "COMPARE", "QUOTE", "SET", "DATE", "TIME", "INCLUDEPICTURE")
                        .contains(code.type())
                || (code.type().equals("=") && Formula.isSelfContained(code, variables));
        return known && code.nested().stream().allMatch(this::isKnown);
    }

    /** The name that a SET field has given, if this field refers to one. */
    @Nullable
    String variableOf(FieldCode code) {
        String name = code.type().equals("REF") && !code.arguments().isEmpty()
                ? variable(code, code.arguments().get(0))
                : code.type();
        return variables.contains(name) ? name : null;
    }

    boolean isVariable(String name) {
        return variables.contains(name);
    }

    static String variable(FieldCode code, FieldCode.Token token) {
        return code.literal(token).toUpperCase(Locale.ROOT);
    }

    AddressParts address() {
        return address;
    }

    void noteNext() {
        fillsSheets = true;
    }

    static ProblemException refusal(FieldCode code, String why) {
        return new ProblemException(Code.TEMPLATE_SYNTAX, code + " " + why);
    }
}
