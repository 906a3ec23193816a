package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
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

/** What a template demands of each record. Immutable. A template without a config has one that demands nothing. */
public final class Contract {
    private final Config config;
    private final Map<String, Question> questions;
    private final List<Rule> rules;
    private final Map<String, Expression> componentDefaults;
    private final Library library;
    private final List<Use> tags;

    private Contract(
            Config config,
            Map<String, Question> questions,
            List<Rule> rules,
            Map<String, Expression> componentDefaults,
            Library library,
            List<Use> tags) {
        this.config = config;
        this.questions = questions;
        this.rules = rules;
        this.componentDefaults = componentDefaults;
        this.library = library;
        this.tags = tags;
    }

    /** Reads {@code config.yml} or {@code config.yaml}; its formulas can use the library. */
    public static Contract load(Assets files, Library library) {
        Entry root = read(files, "config");
        Config config = Config.of(root, Map.of(), library);
        Map<String, Expression> defaults = new LinkedHashMap<>();
        root.get("component_defaults")
                .members()
                .forEach((name, entry) -> defaults.put(name, Component.defaultOf(entry, library)));
        return new Contract(config, config.questions(), rulesOf(root, library), defaults, library, List.of());
    }

    private static List<Rule> rulesOf(Entry root, Library library) {
        return root.get("validation").items().stream()
                .map(rule -> Rule.of(rule, library))
                .toList();
    }

    private static Entry read(Assets files, String stem) {
        String yml = Texts.read(files, stem + ".yml");
        String yaml = Texts.read(files, stem + ".yaml");
        if (yml != null && yaml != null) {
            throw new ProblemException(
                    Code.CONFIG_INVALID, "there is both a " + stem + ".yml and a " + stem + ".yaml; keep one");
        } else if (yml != null) {
            return Yaml.read(yml, stem + ".yml");
        }
        return yaml == null ? new Entry("", null, new Place(stem + ".yml", "", "")) : Yaml.read(yaml, stem + ".yaml");
    }

    /** This contract for a template with these tags, from which types may be inferred. */
    public Contract forTags(List<Use> uses) {
        Map<String, Question> all = new LinkedHashMap<>(questions);
        if (config.infersTypes()) {
            List<Use> read = new ArrayList<>(uses);
            rules.forEach(rule -> read.addAll(rule.uses()));
            all.putAll(Inference.complete(config, read));
        }
        return new Contract(
                config, Collections.unmodifiableMap(all), rules, componentDefaults, library, List.copyOf(uses));
    }

    /**
     * Reads a component's config, which can use this contract's definitions. Where there is none, the component declares
     * nothing and sees all that its host does.
     *
     * @param stem the path without {@code .yml} or {@code .yaml}, such as {@code components/seal/component}
     */
    public Component component(Assets files, String stem) {
        Entry root = read(files, stem);
        return new Component(Config.of(root, config.definitions(), library), rulesOf(root, library), componentDefaults);
    }

    /** This contract with a component's fields under its alias; fails where the two give one field different types. */
    public Contract with(String alias, Component component) {
        if (component.fields().isEmpty()) {
            return this;
        }
        Question own = questions.get(alias);
        Place place = component.fields().values().iterator().next().place();
        if (own != null && own.declared() && own.type() != Type.STRUCTURED) {
            throw new ProblemException(
                    Code.CONFIG_INVALID,
                    '"' + alias + "\" is the alias of a component, which conflicts with its type "
                            + own.type().id(),
                    own.place());
        }
        Question structure = own == null ? Question.implied(alias, Type.STRUCTURED, Map.of(), place) : own;
        Map<String, Question> asked = new LinkedHashMap<>(component.fields());
        asked.values().removeIf(Question::isDerived);
        Map<String, Question> all = new LinkedHashMap<>(questions);
        all.put(
                alias,
                structure.with(
                        Type.STRUCTURED, Config.merged(structure.fields(), asked, alias + ".", "the host's config")));
        return new Contract(config, Collections.unmodifiableMap(all), rules, componentDefaults, library, tags);
    }

    public Config config() {
        return config;
    }

    /** Every field that is checked, in the order of the config. */
    public Map<String, Question> questions() {
        return questions;
    }

    /** The question at a path such as {@code lines[].qty}, or the last one on the way to it; null if there is none. */
    @Nullable
    Question question(String path) {
        Question found = null;
        for (String name : path.replace("[]", "").split("\\.", -1)) {
            Question next = (found == null ? questions : found.fields()).get(name);
            if (next == null) {
                break;
            }
            found = next;
        }
        return found;
    }

    /** The fields that a record is read for: those of the tags, less what the contract supplies, and its own. */
    public List<Use> uses() {
        return new Needs(this).of(tags, rules);
    }

    /** Whether the field at this path is a password, holds one, or is computed from one. Never show such a field. */
    boolean isSecret(String path) {
        return Secrets.touches(this, path);
    }

    /** Fails if the template of the file names, which the manifest lists, reads a password. */
    public void refuseSecrets(List<Use> uses) {
        for (Use use : uses) {
            if (isSecret(use.path())) {
                throw new ProblemException(
                        Code.OPTION_INVALID,
                        '"' + use.path() + "\" holds a password, which cannot stand in a file's name",
                        use.place());
            }
        }
    }

    /** A JSON Schema (2020-12) of the record, as maps and lists. */
    public Map<String, Object> schema() {
        return Schema.of(this);
    }

    /** What may not be as the config's author meant. */
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(config.warnings());
        Set<String> known = new HashSet<>(config.questions().keySet());
        tags.forEach(use -> known.add(use.field()));
        config.groups().forEach(group -> known.addAll(group.variables()));
        for (Rule rule : rules) {
            rule.uses().stream()
                    .map(Use::field)
                    .distinct()
                    .filter(field -> !known.contains(field))
                    .forEach(field -> warnings.add(new Problem(
                            Code.CONFIG_INVALID,
                            "only a rule names \"" + field + "\", and a record without it is not held to that rule"
                                    + Spelling.suggestion(field, known),
                            rule.place())));
        }
        return warnings;
    }

    /** Starts checking the records of one document. */
    public Check check(Environment environment) {
        return new Check(this, environment);
    }

    Library library() {
        return library;
    }

    List<Rule> rules() {
        return rules;
    }

    List<Use> tags() {
        return tags;
    }
}
