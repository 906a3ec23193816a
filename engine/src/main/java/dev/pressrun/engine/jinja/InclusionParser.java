package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads {@code include}, {@code import} and {@code from}. The file is named by a literal, so it is compiled with its host. */
record InclusionParser(Statement tag, Compilation compilation) {

    Node parse() {
        Tokens tokens = tag.tokens();
        String file = tokens.string();
        boolean include = tag.keyword().equals("include");
        boolean optional = include && tokens.skip("ignore");
        if (optional) {
            tokens.expect("missing");
        }
        Map<String, String> names = include ? Map.of() : names(tokens);
        names.keySet().forEach(compilation::define);
        boolean withContext = include;
        if (tokens.at("with") || tokens.at("without")) {
            withContext = tokens.name().equals("with");
            tokens.expect("context");
        }
        tag.finish();
        Block text = compilation.include(file);
        if (text == null && !optional) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, "there is no file \"" + file + "\" in the template's folder");
        }
        return text == null
                ? Block.EMPTY
                : new Inclusion(file, text, withContext, names, include ? tag.slot() : null, tag.place());
    }

    private Map<String, String> names(Tokens tokens) {
        if (tag.keyword().equals("import")) {
            tokens.expect("as");
            return Map.of(tokens.name(), "");
        }
        tokens.expect("import");
        Map<String, String> names = new LinkedHashMap<>();
        do {
            String name = tokens.name();
            names.put(tokens.skip("as") ? tokens.name() : name, name);
        } while (tokens.skip(","));
        return names;
    }
}
