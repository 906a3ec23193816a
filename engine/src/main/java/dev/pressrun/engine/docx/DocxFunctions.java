package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.rich.Rich;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions by which a template makes rich values of flat data. */
public final class DocxFunctions {

    private DocxFunctions() {}

    public static Library addTo(Library library) {
        String runMembers = "text, bold, italic, underline, strike, color, highlight, font, fontSize, superScript,"
                + " subScript, style, url, rtl, lang";
        return library.withFunction("image", call -> rich("image", call, "src, width, height, alt, url"))
                .withFunction("subdoc", call -> rich("subdoc", call, "src"))
                .withFunction("blocks", call -> rich("blocks", call, "content"))
                .withFunction("checkbox", TemplateFunction.acceptingMissing(DocxFunctions::checkBox))
                .withFunction("replace_media", call -> rich("replacement", call, "name, src"))
                .withFunction("richtext", call -> richText(members(call, runMembers)))
                .withFunction("link", DocxFunctions::link)
                .withFunction("qrcode", call -> barcode(call, "text, width, correction, alt", "qr"))
                .withFunction("barcode", call -> barcode(call, "text, kind, width, height, alt", "code128"));
    }

    /** A missing field leaves the box empty, as it would take the false branch of an {@code if}. */
    private static Object checkBox(Arguments call) {
        return Map.of(
                Rich.TYPE,
                "checkbox",
                "checked",
                Values.truth(call.expect("checked").required(0)));
    }

    private static Object link(Arguments call) {
        Map<String, @Nullable Object> run = members(call, "url, text");
        run.putIfAbsent("text", run.get("url"));
        return richText(run);
    }

    private static Object richText(Map<String, @Nullable Object> run) {
        if (run.get("text") instanceof List<?> runs) {
            run.put("text", Map.of(Rich.TYPE, "richtext", "runs", runs));
        }
        return Map.of(Rich.TYPE, "richtext", "runs", List.of(run));
    }

    private static Object barcode(Arguments call, String parameters, String kind) {
        Map<String, @Nullable Object> code = rich("barcode", call, parameters);
        code.putIfAbsent("kind", kind);
        return code;
    }

    private static Map<String, @Nullable Object> rich(String type, Arguments call, String parameters) {
        Map<String, @Nullable Object> value = members(call, parameters);
        value.put(Rich.TYPE, type);
        return value;
    }

    private static Map<String, @Nullable Object> members(Arguments call, String parameters) {
        call.expect(parameters).required(0);
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        String[] names = parameters.split(", ", -1);
        for (int at = 0; at < names.length; at++) {
            if (call.has(at)) {
                members.put(names[at], call.get(at));
            }
        }
        return members;
    }
}
