package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Mark;

/** A piece of a document's structure, as the evaluator hands it back. */
interface Step extends Mark {

    void run(Document document);

    record Open(Container container) implements Step {
        @Override
        public void run(Document document) {
            document.story().frames.open(container);
        }
    }

    record Close(Container container) implements Step {
        @Override
        public void run(Document document) {
            document.story().frames.close(container);
        }
    }

    /** Whole runs, blocks, cells or rows in which nothing varies. */
    record Copy(Container parent, Level level, Markup markup, Frame.Block first, Frame.Block last) implements Step {
        @Override
        public void run(Document document) {
            Story story = document.story();
            markup.write(story.frames.content(level, parent, first, last), story);
        }
    }
}
