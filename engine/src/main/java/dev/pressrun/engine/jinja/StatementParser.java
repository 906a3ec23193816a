package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each kind of block tag. */
final class StatementParser {
    private static final List<String> BLOCKS =
            List.of("if", "for", "set", "with", "macro", "call", "filter", "block", "autoescape", "raw");
    private static final List<String> OTHERS =
            List.of("elif", "else", "do", "print", "break", "continue", "include", "import", "from");

    private final BlockParser blocks;
    private final Compilation compilation;

    StatementParser(BlockParser blocks, Compilation compilation) {
        this.blocks = blocks;
        this.compilation = compilation;
    }

    static boolean isEndTag(String keyword) {
        return keyword.startsWith("end") && BLOCKS.contains(keyword.substring(3));
    }

    Node parse(Statement tag) {
        return switch (tag.keyword()) {
            case "if" -> branch(tag);
            case "for" -> loop(tag);
            case "set" -> set(tag);
            case "do" -> new Assignment(null, rest(tag), tag.place());
            case "print" -> new Writing.Print(rest(tag), tag.slot(), tag.place());
            case "with" -> with(tag);
            case "filter" -> captured(null, tag.parser().filters(Captured.OUTPUT), tag);
            case "macro" -> macro(tag);
            case "call" -> call(tag);
            case "break", "continue" -> jump(tag);
            case "block", "autoescape" ->
                new Scoped(List.of(), blocks.until(tag).block());
            case "include", "import", "from" -> new InclusionParser(tag, compilation).parse();
            case "raw" -> throw tag.error("is never closed: it needs {% endraw %}");
            case "extends" -> throw tag.error("is not supported; share text with include, macros or components");
            default -> throw unknown(tag.keyword());
        };
    }

    private static ProblemException unknown(String keyword) {
        List<String> known = new ArrayList<>(OTHERS);
        BLOCKS.forEach(block -> known.addAll(List.of(block, "end" + block)));
        return Tokens.error("unknown tag \"" + keyword + '"' + Spelling.suggestion(keyword, known));
    }

    private Term rest(Statement tag) {
        Expr expr = tag.parser().tuple(true);
        tag.finish();
        return compilation.term(expr, tag.place());
    }

    private Block body(Statement opener) {
        return closed(blocks.until(opener));
    }

    private static Block closed(BlockParser.Body body) {
        Statement end = body.end();
        return Compilation.located(end.quoted(), end.place(), () -> {
            end.finish();
            return body.block();
        });
    }

    private Node branch(Statement opener) {
        List<Branch> arms = new ArrayList<>();
        Statement tag = opener;
        BlockParser.Body body;
        do {
            Statement arm = tag;
            Term condition = Compilation.located(arm.quoted(), arm.place(), () -> rest(arm));
            body = blocks.until(opener, "elif", "else");
            arms.add(new Branch(condition, body.block(), Block.EMPTY, arm.place()));
            tag = body.end();
        } while (tag.keyword().equals("elif"));
        Node chain = otherwise(opener, body);
        for (int i = arms.size() - 1; i >= 0; i--) {
            chain = new Branch(
                    arms.get(i).condition(),
                    arms.get(i).then(),
                    chain,
                    arms.get(i).place());
        }
        return chain;
    }

    /** The {@code else} block, if that is what ended this body. */
    private Block otherwise(Statement opener, BlockParser.Body body) {
        closed(body);
        return body.end().keyword().equals("else") ? body(opener) : Block.EMPTY;
    }

    private Node loop(Statement tag) {
        Target target = compilation.define(Target.parse(tag.tokens()));
        tag.tokens().expect("in");
        Term source = compilation.term(tag.parser().tuple(false), tag.place());
        Term filter = tag.tokens().skip("if") ? compilation.term(tag.parser().expression(), tag.place()) : null;
        boolean recursive = tag.tokens().skip("recursive");
        tag.finish();
        BlockParser.Body body = blocks.until(tag, "else");
        return new ForLoop(target, source, filter, recursive, body.block(), otherwise(tag, body), tag.place());
    }

    private Node jump(Statement tag) {
        tag.finish();
        if (!blocks.inLoop()) {
            throw tag.error("stands outside a loop");
        }
        return new Jump(tag.keyword().equals("break") ? Node.Flow.BREAK : Node.Flow.CONTINUE);
    }

    private Node set(Statement tag) {
        Target target = compilation.define(Target.parse(tag.tokens()));
        if (tag.tokens().skip("=")) {
            return new Assignment(target, rest(tag), tag.place());
        }
        return captured(target, tag.tokens().skip("|") ? tag.parser().filters(Captured.OUTPUT) : Captured.OUTPUT, tag);
    }

    private Node captured(@Nullable Target target, Expr filters, Statement tag) {
        tag.finish();
        Term term = compilation.term(filters, tag.place());
        return new Captured(target, body(tag), term, tag.slot(), tag.place());
    }

    private Node with(Statement tag) {
        List<Assignment> assignments = new ArrayList<>();
        while (!tag.tokens().atEnd()) {
            if (!assignments.isEmpty()) {
                tag.tokens().expect(",");
            }
            Target target = compilation.define(Target.parse(tag.tokens()));
            tag.tokens().expect("=");
            assignments.add(
                    new Assignment(target, compilation.term(tag.parser().expression(), tag.place()), tag.place()));
        }
        return new Scoped(assignments, body(tag));
    }

    private Node macro(Statement tag) {
        String name = tag.tokens().name();
        compilation.define(name);
        Map<String, Term> defaults = new HashMap<>();
        List<String> parameters = signature(tag, defaults);
        tag.finish();
        return definition(name, parameters, defaults, tag);
    }

    /** The body becomes a macro that no template can name, and is passed as {@code caller}. */
    private Node call(Statement tag) {
        Map<String, Term> defaults = new HashMap<>();
        List<String> parameters = tag.tokens().at("(") ? signature(tag, defaults) : List.of();
        if (!(tag.parser().expression() instanceof Expr.Call call)) {
            throw tag.error("must call a macro");
        }
        tag.finish();
        List<Expr.Argument> arguments = new ArrayList<>(call.arguments());
        arguments.add(new Expr.Argument("caller", Captured.OUTPUT));
        Node print = new Writing.Print(
                compilation.term(new Expr.Call(call.callee(), arguments), tag.place()), tag.slot(), tag.place());
        return new Scoped(
                List.of(), new Block(List.of(definition(Captured.OUTPUT.name(), parameters, defaults, tag), print)));
    }

    private List<String> signature(Statement tag, Map<String, Term> defaults) {
        List<String> parameters = new ArrayList<>();
        tag.tokens().expect("(");
        while (!tag.tokens().skip(")")) {
            String name = tag.tokens().name();
            compilation.define(name);
            parameters.add(name);
            if (tag.tokens().skip("=")) {
                defaults.put(name, compilation.term(tag.parser().expression(), tag.place()));
            }
            if (!tag.tokens().at(")")) {
                tag.tokens().expect(",");
            }
        }
        return parameters;
    }

    private MacroDefinition definition(
            String name, List<String> parameters, Map<String, Term> defaults, Statement tag) {
        List<String> mentioned = compilation.expressions().mentioned();
        int before = mentioned.size();
        Block body = body(tag);
        Set<String> specials = new HashSet<>(mentioned.subList(before, mentioned.size()));
        specials.retainAll(MacroDefinition.SPECIALS);
        if (tag.keyword().equals("call")) {
            // In the body of a call block, "caller" still means that of the macro around it.
            specials.remove("caller");
        }
        return new MacroDefinition(name, parameters, defaults, specials, body, tag.place());
    }
}
