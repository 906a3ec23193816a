package dev.pressrun.scheduler.console;

import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Json;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import tools.jackson.databind.JsonNode;

/** A run's options as the inputs of a form, and back. Inputs are named as the members of the API's options are. */
final class OptionForm {

    private static final List<String> TEXTS = List.of(
            "name",
            "missing",
            "locale",
            "delimiters",
            "groupBy",
            "pdfa",
            "encoding",
            "separator",
            "sheet",
            "headerRow",
            "dateOrder",
            "decimal");

    record Menu(String name, String label, List<Item> items) {}

    record Item(String value, String label, boolean chosen) {}

    private OptionForm() {}

    /** Options that the form has no input for stay as they were. */
    static RunOptions read(MultiValueMap<String, String> form, RunOptions before) {
        Map<String, Object> members = new HashMap<>();
        Json.stored(Json.write(before), JsonNode.class)
                .properties()
                .forEach(member -> members.put(member.getKey(), member.getValue()));
        members.keySet().removeAll(TEXTS);
        for (String name : TEXTS) {
            String text = Objects.requireNonNullElse(form.getFirst(name), "");
            if (name.equals("headerRow") && text.matches("\\d{1,9}")) {
                members.put(name, Integer.valueOf(text));
            } else if (!text.isEmpty()) {
                members.put(name, text);
            }
        }
        members.put("formats", form.getOrDefault("formats", List.of()));
        members.put("printFile", form.containsKey("printFile"));
        return Json.read(Json.write(members).getBytes(StandardCharsets.UTF_8), RunOptions.class);
    }

    static Map<String, Object> show(RunOptions options) {
        return Map.of(
                "given", options,
                "headerRow", Objects.toString(options.headerRow(), ""),
                "docx", options.formats().stream().anyMatch(format -> format != Format.PDF),
                "pdf", options.formats().contains(Format.PDF),
                "outputMenus",
                        List.of(
                                menu(
                                        "missing",
                                        "A missing field",
                                        options.missing(),
                                        "error=Fails the record",
                                        "empty=Prints nothing",
                                        "mark=Is marked"),
                                menu(
                                        "pdfa",
                                        "Archive standard",
                                        options.pdfa(),
                                        "=None",
                                        "1b=PDF/A-1b",
                                        "2b=PDF/A-2b",
                                        "3b=PDF/A-3b")),
                "inputMenus",
                        List.of(
                                menu(
                                        "dateOrder",
                                        "Dates",
                                        options.dateOrder(),
                                        "=Detect",
                                        "dmy=Day first",
                                        "mdy=Month first",
                                        "ymd=Year first"),
                                menu(
                                        "decimal",
                                        "Decimal mark",
                                        options.decimal(),
                                        "=Detect",
                                        "point=Point",
                                        "comma=Comma")));
    }

    private static Menu menu(String name, String label, @Nullable String chosen, String... items) {
        return new Menu(
                name,
                label,
                Stream.of(items)
                        .map(item -> item.split("=", 2))
                        .map(item -> new Item(item[0], item[1], item[0].equals(Objects.toString(chosen, ""))))
                        .toList());
    }
}
