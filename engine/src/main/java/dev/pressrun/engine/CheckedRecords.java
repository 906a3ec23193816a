package dev.pressrun.engine;

import dev.pressrun.engine.contract.Check;
import dev.pressrun.engine.records.SourceRecord;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The records of a sheet of labels, each held to the contract when the sheet first comes to it. */
final class CheckedRecords {
    private final IntFunction<@Nullable SourceRecord> supply;
    private final Map<Integer, SourceRecord> checked = new HashMap<>(0);
    private @Nullable Check check;

    CheckedRecords(IntFunction<@Nullable SourceRecord> supply) {
        this.supply = supply;
    }

    void holdTo(Check contract) {
        check = contract;
    }

    @Nullable
    SourceRecord at(int place) {
        SourceRecord record = supply.apply(place);
        if (record == null || check == null) {
            return record;
        }
        if (!checked.containsKey(place)) {
            checked.put(
                    place,
                    new SourceRecord(record.number(), record.line(), check.view(record.fields()), record.problems()));
        }
        return checked.get(place);
    }
}
