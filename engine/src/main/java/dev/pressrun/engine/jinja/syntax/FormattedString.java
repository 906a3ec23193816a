package dev.pressrun.engine.jinja.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Python's {@code f"{total:.2f}"} as {@code "{:.2f}".format(total)}. */
final class FormattedString {
    private static final Pattern FIELD = Pattern.compile("\\{\\{|}}|\\{([^{}]+?)((?:![rs])?(?::[^{}\\]]*)?)}");

    private FormattedString() {}

    static Expr parse(String literal) {
        List<Expr.Argument> arguments = new ArrayList<>();
        String pattern = FIELD.matcher(literal).replaceAll(field -> {
            if (field.group(1) == null) {
                return field.group();
            }
            Tokens tokens = new Tokens(field.group(1));
            arguments.add(new Expr.Argument("", new ExprParser(tokens, true).expression()));
            tokens.expectEnd();
            return Matcher.quoteReplacement("{" + field.group(2) + "}");
        });
        return new Expr.Call(new Expr.Attribute(new Expr.Literal(pattern), "format"), arguments);
    }
}
