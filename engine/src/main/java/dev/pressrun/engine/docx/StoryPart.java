package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.xml.Xml;

/** The body, a header or a footer. */
record StoryPart(String name, Container.Box root, Program program) implements CompiledPart {

    @Override
    public void write(Document document) {
        document.write(name, story -> {
            story.raw().append(Xml.DECLARATION);
            story.frames.begin(root);
            program.render(document.render, document);
            story.frames.end();
        });
    }
}
