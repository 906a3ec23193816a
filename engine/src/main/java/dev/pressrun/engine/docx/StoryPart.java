package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.xml.Xml;

/** The body, a header or a footer. */
record StoryPart(String name, Container.Box root, Program program) implements CompiledPart {

    @Override
    public void write(Document document) {
        write(document, () -> program.render(document.render, document.variables, document));
    }

    /** Writes a value in place of the story's own content. */
    void writeInstead(Document document, Object value) {
        RunSlot slot = new RunSlot(new Container.Paragraph(root, Markup.of("<w:p>"), null, false), RunFormat.PLAIN);
        write(document, () -> document.value(value, slot));
    }

    private void write(Document document, Runnable content) {
        document.write(name, story -> {
            story.raw().append(Xml.DECLARATION);
            story.frames.begin(root);
            content.run();
            story.frames.end();
        });
    }
}
