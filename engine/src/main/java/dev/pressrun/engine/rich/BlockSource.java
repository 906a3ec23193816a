package dev.pressrun.engine.rich;

import java.util.List;

/** A value that prints as blocks which take after the paragraph of its tag, such as Markdown. */
public interface BlockSource {

    /** As in the {@code content} of a {@code blocks} value. */
    List<Object> blocks();
}
