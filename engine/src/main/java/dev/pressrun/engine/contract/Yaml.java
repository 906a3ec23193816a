package dev.pressrun.engine.contract;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.TypedCell;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads YAML into entries that know their lines. No object is ever constructed from a tag, and a scalar stays as it was
 * typed unless it is plainly a number, true, false or null: {@code No} and {@code 007} are good options for a choice.
 */
final class Yaml {
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_DEPTH = 50;
    private static final Pattern ANSWER = Pattern.compile("(?i)yes|no|on|off");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d{1,30})?");

    private final String file;
    private int entries;

    private Yaml(String file) {
        this.file = file;
    }

    static Entry read(String text, String file) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setMaxAliasesForCollections(1_000);
        try {
            Node root = new org.yaml.snakeyaml.Yaml(options).compose(new StringReader(text));
            return root == null
                    ? new Entry("", null, new Place(file, "", ""))
                    : new Yaml(file).entry("", root, root, 0);
        } catch (MarkedYAMLException e) {
            String line = e.getProblemMark() == null
                    ? ""
                    : "line " + (e.getProblemMark().getLine() + 1);
            throw new ProblemException(
                    Code.CONFIG_INVALID, "this is not YAML: " + e.getProblem(), new Place(file, line, ""));
        } catch (YAMLException e) {
            throw new ProblemException(
                    Code.CONFIG_INVALID, "this is not YAML: " + e.getMessage(), new Place(file, "", ""));
        }
    }

    private Entry entry(String key, Node start, Node node, int depth) {
        Place place = new Place(file, "line " + (start.getStartMark().getLine() + 1), "");
        if (++entries > MAX_ENTRIES || depth > MAX_DEPTH) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED,
                    "the config is over the limit of " + MAX_ENTRIES + " entries or " + MAX_DEPTH + " levels",
                    place);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Entry> members = new LinkedHashMap<>();
            for (NodeTuple tuple : mapping.getValue()) {
                if (!(tuple.getKeyNode() instanceof ScalarNode name)) {
                    throw new ProblemException(
                            Code.CONFIG_INVALID, "a value that starts with {{ must stand in quotes", place);
                }
                Entry member = entry(name.getValue(), name, tuple.getValueNode(), depth + 1);
                if (members.put(name.getValue(), member) != null) {
                    throw member.invalid("stands twice");
                }
            }
            return new Entry(key, new Entry.Members(members), place);
        } else if (node instanceof SequenceNode sequence) {
            return new Entry(
                    key,
                    new Entry.Items(sequence.getValue().stream()
                            .map(item -> entry(key, item, item, depth + 1))
                            .toList()),
                    place);
        }
        return new Entry(key, node instanceof ScalarNode scalar ? scalar(scalar) : null, place);
    }

    private static @Nullable Object scalar(ScalarNode node) {
        String text = node.getValue();
        if (!node.isPlain()) {
            return text;
        } else if (NUMBER.matcher(text).matches()) {
            return text.contains(".") ? new BigDecimal(text) : (Object) Long.valueOf(text);
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> null;
            case "true", "True", "TRUE" -> true;
            case "false", "False", "FALSE" -> false;
            default -> text;
        };
    }

    /** A default that no type converts. Yes and no, which are YAML's own words, print as typed and branch as they say. */
    static @Nullable Object untyped(@Nullable Object value) {
        if (value instanceof String text && ANSWER.matcher(text).matches()) {
            return new TypedCell(text, text.equalsIgnoreCase("yes") || text.equalsIgnoreCase("on"));
        }
        return value;
    }
}
