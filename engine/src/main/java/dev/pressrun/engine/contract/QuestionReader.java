package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the questions of one config, resolving the definitions that they name. */
final class QuestionReader {
    private static final String ORDER_MARKER = "_insert_questions_";
    private static final int MAX_FIELDS = 10_000;
    private static final Set<String> KEYS = Set.of(
            "type",
            "label",
            "question",
            "description",
            "help",
            "hint",
            "format_hint",
            "preview",
            "required",
            "default",
            "followup",
            "followups",
            "disabled_note",
            "options",
            "choices",
            "render_as",
            "min",
            "max",
            "min_date",
            "max_date",
            "min_items",
            "max_items",
            "min_quantity",
            "max_quantity",
            "currencies",
            "currency_position",
            "currency_symbol",
            "true_label",
            "false_label",
            "none_label",
            "definition",
            "uses",
            "itemdef",
            "fields",
            "item_label",
            "modes",
            "default_mode",
            "duration_units",
            "default_unit",
            "allowed_events",
            "compute",
            "compute_function",
            "content",
            "prompt",
            "model",
            "date_order",
            "decimal");

    private final Map<String, Entry> written;
    private final Map<String, Map<String, Question>> definitions;
    private final Library library;
    private final List<Problem> warnings;
    private final List<String> resolving = new ArrayList<>();

    /** The inherited definitions are the host's; those written here win. */
    QuestionReader(
            Entry definitions, Map<String, Map<String, Question>> inherited, Library library, List<Problem> warnings) {
        this.written = definitions.members();
        this.definitions = new LinkedHashMap<>(inherited);
        this.definitions.keySet().removeAll(written.keySet());
        this.library = library;
        this.warnings = warnings;
    }

    Map<String, Map<String, Question>> definitions() {
        written.values().forEach(entry -> definition(entry.key(), entry));
        return Collections.unmodifiableMap(definitions);
    }

    Map<String, Question> definition(String name, Entry reference) {
        Map<String, Question> fields = definitions.get(name);
        if (fields != null) {
            return fields;
        }
        Entry entry = written.get(name);
        if (entry == null) {
            Set<String> known = new HashSet<>(definitions.keySet());
            known.addAll(written.keySet());
            throw reference.invalid(
                    "names \"" + name + "\", which is not among the definitions" + Spelling.suggestion(name, known));
        } else if (resolving.contains(name) || resolving.size() > 50) {
            String chain =
                    String.join(" -> ", resolving.subList(Math.max(0, resolving.indexOf(name)), resolving.size()))
                            + " -> " + name;
            throw new ProblemException(
                    Code.CONFIG_INVALID,
                    (resolving.contains(name) ? "the definitions are circular: " : "the definitions nest too deeply: ")
                            + chain,
                    reference.place());
        }
        resolving.add(name);
        fields = questions(entry);
        resolving.remove(name);
        if (count(fields) > MAX_FIELDS) {
            throw entry.invalid("has more than the limit of " + MAX_FIELDS + " fields");
        }
        definitions.put(name, fields);
        return fields;
    }

    private static long count(Map<String, Question> fields) {
        return fields.values().stream()
                .mapToLong(field -> 1 + count(field.fields()))
                .sum();
    }

    Map<String, Question> questions(Entry section) {
        Map<String, Question> questions = new LinkedHashMap<>();
        for (Entry entry : section.members().values()) {
            if (!entry.key().startsWith(ORDER_MARKER)) {
                questions.put(
                        entry.key(),
                        question(spelledOut(entry, section.key().equals("computables") ? "compute" : "type")));
            }
        }
        return Collections.unmodifiableMap(questions);
    }

    /** {@code age: number} is short for {@code age: {type: number}}. */
    private static Entry spelledOut(Entry entry, String key) {
        return entry.isEmpty() || entry.hasMembers()
                ? entry
                : new Entry(
                        entry.key(),
                        new Entry.Members(Map.of(key, new Entry(key, entry.value(), entry.place()))),
                        entry.place());
    }

    private Question question(Entry entry) {
        warnings.addAll(entry.unknownKeys(KEYS));
        Type stated = statedType(entry);
        Type type = stated == Type.ANY ? impliedType(entry) : stated;
        List<Option> options =
                entry.get("options", "choices").items().stream().map(Option::of).toList();
        if (options.isEmpty() && (type == Type.CHOICE || type == Type.MULTICHOICE)) {
            throw entry.invalid("needs its options");
        }
        Question question = new Question(
                entry.key(),
                type,
                stated != Type.ANY,
                entry.get("required").flag(true),
                Bounds.of(entry, type),
                options,
                fields(entry, type),
                followups(entry.get("followups", "followup")),
                type == Type.COMPUTABLE ? formula(entry) : null,
                type.isMessage() ? content(entry) : null,
                entry.plainMembers(),
                entry.place());
        Soundness.checkSettings(question, entry);
        return question;
    }

    private static Type statedType(Entry entry) {
        if (!entry.get("type").isEmpty()) {
            return Type.named(entry.get("type"));
        } else if (!entry.get("compute", "compute_function").isEmpty()) {
            return Type.COMPUTABLE;
        } else if (!entry.get("options", "choices").isEmpty()) {
            return Type.CHOICE;
        }
        return !entry.get("itemdef", "uses").isEmpty()
                ? Type.LIST
                : !entry.get("definition", "fields").isEmpty() ? Type.STRUCTURED : Type.ANY;
    }

    private static Type impliedType(Entry entry) {
        Object fallback = entry.get("default").value();
        if (fallback instanceof Boolean) {
            return Type.BOOL;
        } else if (Bounds.TODAY.equals(fallback)
                || !entry.get("min_date", "max_date").isEmpty()) {
            return Type.DATE;
        }
        Type type = Type.bySuffix(entry.key());
        return type == Type.ANY && !entry.get("min", "max").isEmpty() ? Type.NUMBER : type;
    }

    private Map<String, Question> fields(Entry entry, Type type) {
        Entry named = entry.get("definition", "uses");
        Entry inline = entry.get("itemdef", "fields");
        if (!named.isEmpty() && !inline.isEmpty()) {
            throw entry.invalid("cannot have both \"" + named.key() + "\" and \"" + inline.key() + '"');
        } else if (type == Type.STRUCTURED && named.isEmpty() && inline.isEmpty()) {
            throw entry.invalid("needs a \"definition\" or its own \"fields\"");
        }
        Map<String, Question> fields = named.isEmpty() ? questions(inline) : definition(named.text(), named);
        Soundness.checkComputables(fields);
        return fields;
    }

    private static Map<String, List<String>> followups(Entry entry) {
        if (!entry.hasMembers()) {
            return entry.isEmpty() ? Map.of() : Map.of("", entry.texts());
        }
        Map<String, List<String>> byAnswer = new LinkedHashMap<>();
        Map<String, String> spellings = Map.of("true", "yes", "false", "no", "null", "none");
        entry.members().forEach((answer, names) -> byAnswer.put(spellings.getOrDefault(answer, answer), names.texts()));
        return Collections.unmodifiableMap(byAnswer);
    }

    private @Nullable Formula formula(Entry entry) {
        Entry compute = entry.get("compute");
        Entry function = entry.get("compute_function");
        if (compute.isEmpty() == function.isEmpty()) {
            throw entry.invalid("needs exactly one of \"compute\" and \"compute_function\"");
        } else if (compute.isEmpty()) {
            warnings.add(new Problem(
                    Code.NOTICE,
                    "Python is never run, so " + function.text() + "() does not compute \"" + entry.key()
                            + "\": write it as \"compute\", or put it in each record",
                    function.place()));
            return null;
        }
        return Formula.compile(compute.text(), compute.place(), library);
    }

    private Program content(Entry entry) {
        Entry content = entry.get("content");
        return Texts.program(content, content.text().strip(), library);
    }
}
