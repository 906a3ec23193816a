package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.jinja.Undefined;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contract of a component: what it declares, and where its values come from. Immutable. */
public final class Component {
    private final Config config;
    private final Map<String, Question> fields;
    private final List<Rule> rules;
    private final Map<String, Expression> hostDefaults;

    Component(Config config, List<Rule> rules, Map<String, Expression> hostDefaults) {
        this.config = config;
        this.fields = Config.merged(config.inputs(), config.questions(), "", "the component's inputs");
        this.rules = rules;
        this.hostDefaults = hostDefaults;
    }

    /** A value of {@code component_defaults}. One that is a single tag keeps its type. */
    static Expression defaultOf(Entry entry, Library library) {
        Object literal = Yaml.untyped(entry.plain());
        if (!(literal instanceof String text)) {
            return scope -> literal;
        }
        List<Tag> tags = TagScanner.scan(text, Delimiters.DEFAULT);
        if (tags.size() == 1
                && tags.get(0).kind() == Tag.Kind.VALUE
                && tags.get(0).end() - tags.get(0).start() == text.length()) {
            Formula formula = Formula.compile(tags.get(0).source(), entry.place(), library);
            return scope -> formula.evaluate(scope.render(), Map.of());
        }
        Program program = Texts.program(entry, text, library);
        return scope -> program.capture(scope.render(), Map.of());
    }

    public Config config() {
        return config;
    }

    /** Its inputs, then its questions and computables. */
    public Map<String, Question> fields() {
        return fields;
    }

    /** Whether it has a value of that name even if neither its call nor the record gives one. */
    public boolean supplies(String name) {
        Question question = fields.get(name);
        return hostDefaults.containsKey(name) || (question != null && !question.isDemanded());
    }

    /**
     * The variables of one insertion, for {@link Program#render(Render, Map, Output)}. A name is sought among the call's
     * arguments, then in the record under the alias, then in the host's {@code component_defaults}, then in the scope of
     * the call. Declared fields are converted and checked like the record's, and their violations reported with them.
     */
    public Map<String, Object> variables(Scope caller, String alias, Map<String, ?> arguments) {
        Check check = Check.of(caller.render());
        Trail trail = check.trail();
        return trail == null
                ? variables(check, caller, alias, arguments)
                : trail.inserting(alias, this, () -> variables(check, caller, alias, arguments));
    }

    private Map<String, Object> variables(Check check, Scope caller, String alias, Map<String, ?> arguments) {
        Map<?, ?> own = caller.render().record().get(alias) instanceof Map<?, ?> map ? map : Map.of();
        Fields variables = new Fields(check, fields, new Sources(arguments, own, caller), alias + ".");
        if (!rules.isEmpty()) {
            check.judge(rules, caller.render().record(), variables);
        }
        return variables;
    }

    final class Sources extends AbstractMap<String, Object> {
        private final Map<String, ?> arguments;
        private final Map<?, ?> own;
        private final Scope caller;

        Sources(Map<String, ?> arguments, Map<?, ?> own, Scope caller) {
            this.arguments = arguments;
            this.own = own;
            this.caller = caller;
        }

        @Override
        public @Nullable Object get(Object key) {
            if (arguments.containsKey(key)) {
                return arguments.get(key);
            } else if (own.containsKey(key) && !(own.get(key) instanceof Undefined)) {
                return own.get(key);
            }
            Expression fallback = hostDefaults.get(key);
            return fallback == null ? caller.lookup(key.toString()) : fallback.evaluate(caller);
        }

        /** Whether only the record's part under the alias can give this field. Looking tells the trail who else does. */
        boolean leavesOpen(String name, Trail trail) {
            if (arguments.containsKey(name)) {
                return false;
            }
            Expression fallback = hostDefaults.get(name);
            if (fallback != null) {
                fallback.evaluate(caller);
                return false;
            }
            if (Check.of(caller.render()).declares(name)
                    || trail.quietly(() -> !(caller.lookup(name) instanceof Undefined))) {
                caller.lookup(name);
                return false;
            }
            return true;
        }

        @Override
        public boolean containsKey(Object key) {
            return !(get(key) instanceof Undefined);
        }

        @Override
        public Set<Map.Entry<String, Object>> entrySet() {
            Map<String, Object> all = new LinkedHashMap<>();
            own.forEach((key, value) -> all.put(String.valueOf(key), value));
            all.putAll(arguments);
            return Collections.unmodifiableMap(all).entrySet();
        }
    }
}
