package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.Header;
import dev.pressrun.engine.value.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;

/** Recognises a last row that only adds up those above it, so that nobody called Total gets a letter. */
final class TotalsRow {
    private static final Pattern LABEL = Pattern.compile(
            "(?:grand )?(?:totals?|sum|summe|gesamt|gesamtsumme|gesamtergebnis|totaal|totale|totalt|somme|suma|summa|razem|итого|合计|合計):?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final BigDecimal ROUNDING = new BigDecimal("0.01");

    private TotalsRow() {}

    /** The word alone could be a customer's name: one of the row's numbers must also be the sum of its column. */
    static void leaveOut(Loading loading) throws IOException {
        RecordStore store = loading.store();
        Header header = store.header();
        if (header == null || store.size() < 3 || !(store.get(store.size() - 1).fields() instanceof Row last)) {
            return;
        }
        if (last.cells().stream()
                .noneMatch(cell -> LABEL.matcher(cell.toString()).matches())) {
            return;
        }
        for (int index = 0; index < header.columns().size(); index++) {
            BigDecimal rest = number(last, index, header);
            if (rest.signum() == 0) {
                continue;
            }
            for (long row = 0; row < store.size() - 1; row++) {
                rest = rest.subtract(number((Row) store.get(row).fields(), index, header));
            }
            if (rest.abs().compareTo(ROUNDING) <= 0) {
                loading.detected()
                        .add("the totals on line " + store.get(store.size() - 1).line() + " left out");
                store.dropLast();
                return;
            }
        }
    }

    private static BigDecimal number(Row row, int index, Header header) {
        Object value = row.cells().get(index);
        try {
            Cell cell = value instanceof Cell typed
                    ? typed
                    : header.columns().get(index).cell(value.toString());
            return Objects.requireNonNullElse(cell.number(), BigDecimal.ZERO);
        } catch (ProblemException ambiguous) {
            return BigDecimal.ZERO;
        }
    }
}
