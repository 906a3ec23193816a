package dev.pressrun.engine.jinja;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A macro from a file in the template's folder. The file runs once for each record that calls into it. */
record SharedMacro(Program file, String name) implements TemplateFunction {

    private static final class Loaded {
        private final Map<Program, Frame> files = new HashMap<>();
    }

    @Override
    public @Nullable Object call(Arguments arguments) {
        Render render = arguments.frame().render();
        Map<Program, Frame> files = render.attachment(Loaded.class, Loaded::new).files;
        Frame frame = files.get(file);
        if (frame == null) {
            frame = Frame.root(render, arguments.frame().library());
            files.put(file, frame);
            file.run(frame, new Capture());
        }
        if (frame.lookup(name) instanceof Macro macro) {
            return macro.call(arguments);
        }
        throw arguments.invalid("is called before its file has defined it");
    }

    @Override
    public boolean acceptsMissing() {
        return true;
    }
}
