package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Fragment;
import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.BlockSource;
import dev.pressrun.engine.rich.Rich;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One document while it is being written. It receives all that the template's programs produce. */
final class Document implements Output {
    /** Above the ids in parts that are copied as they are, such as comments. */
    private static final int FIRST_ID = 10_001;

    private static final int BOOKMARK_NAME_LENGTH = 40;
    private static final int MAX_NESTING = 64;

    final Skeleton skeleton;
    final Shelf shelf;
    final Render render;
    final Map<String, ?> variables;
    final Parcel parcel;
    final Notes notes = new Notes(this);
    private final Deque<Story> stories = new ArrayDeque<>(2);
    private final IdentityHashMap<Capture, StringBuilder> captures = new IdentityHashMap<>(2);
    private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final Map<String, Integer> bookmarkNames = new HashMap<>();
    private @Nullable Definitions definitions;
    private int nextId = FIRST_ID;
    private int nesting;

    Document(Shelf shelf, Render render, Map<String, ?> variables) {
        this.variables = variables;
        this.skeleton = shelf.skeleton;
        this.shelf = shelf;
        this.render = render;
        this.parcel = new Parcel(skeleton);
    }

    /** Writes one part. */
    void write(String part, Consumer<Story> content) {
        Story story = new Story(this, part);
        stories.push(story);
        content.accept(story);
        stories.pop().store();
    }

    byte[] toBytes() {
        notes.store();
        if (definitions != null) {
            definitions.store();
        }
        return parcel.toBytes();
    }

    @Override
    public void text(String text, Slot slot) {
        if (slot instanceof RunSlot run) {
            Story story = story();
            boolean visible = !TextWriter.isSpaces(text, 0, text.length());
            if (visible || !story.frames.cut) {
                story.run(run, visible).appendText(text, 0, text.length());
                story.relieve();
            }
        } else if (slot instanceof Capture capture) {
            captured(capture).append(text);
        }
    }

    @Override
    public void value(Object value, Slot slot) {
        if (slot instanceof RunSlot run) {
            value(value, run);
            story().relieve();
        } else if (slot instanceof Capture capture) {
            capture.append(captured(capture), Rich.text(value));
        } else if (slot instanceof InstructionSlot instruction) {
            instruction.write(story(), Values.text(value));
        } else if (slot instanceof CellSlot setting) {
            story().frames.changeCell(cell -> setting.apply(cell, value));
        }
    }

    void value(Object value, RunSlot slot) {
        if (value instanceof String text) {
            TextWriter.write(story(), slot, text);
        } else if (value instanceof Fragment fragment) {
            asGuest(() -> fragment.replay(new Replay(this, slot)));
        } else if (value instanceof BlockSource source) {
            nested(() -> Blocks.flow(this, source.blocks(), slot));
        } else if (!RichValues.write(this, value, slot)) {
            TextWriter.write(story(), slot, Values.text(value));
        }
    }

    @Override
    public void missing(String path, Slot slot) {
        if (slot instanceof RunSlot run) {
            TextWriter.write(story(), run.with(run.format().highlighted()), "[" + path + "]");
        } else if (slot instanceof Capture capture) {
            captured(capture).append('[').append(path).append(']');
        }
    }

    @Override
    public void mark(Mark mark) {
        ((Step) mark).run(this);
        story().relieve();
    }

    /** Writes content that was not compiled at this place. Its blocks cut the paragraph, or replace an empty one. */
    void asGuest(Runnable content) {
        Frames frames = story().frames;
        frames.guests++;
        content.run();
        frames.guests--;
        frames.cut = frames.paragraphDepth() < 0;
    }

    /** Runs the writing of a value inside another, which a template could make contain itself. */
    void nested(Runnable writing) {
        if (++nesting > MAX_NESTING) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, "rich values nest deeper than the limit of " + MAX_NESTING);
        }
        writing.run();
        nesting--;
    }

    /** The id of a style. Word ignores one that is not defined, so that is only a warning. */
    @Nullable
    String style(String idOrName) {
        String id = definitions().style(idOrName);
        if (id == null && !idOrName.equalsIgnoreCase("normal")) {
            render.warn(
                    new Problem(Code.VALUE_INVALID, "the template has no style \"" + idOrName + "\"", render.place()));
        }
        return id;
    }

    void beginNote(NoteKind kind, Container parent, Markup reference, Container.Box root) {
        Story story = story();
        if (!story.part.equals(skeleton.main)) {
            throw new ProblemException(Code.VALUE_INVALID, "a " + kind.word() + " can stand only in the body");
        }
        Story note = notes.next(kind);
        reference.write(story.frames.content(Level.RUNS, parent, Frame.Block.NONE, Frame.Block.NONE), story);
        stories.push(note);
        note.frames.begin(root);
    }

    void endNote() {
        stories.pop().frames.end();
    }

    Story story() {
        return stories.element();
    }

    Definitions definitions() {
        if (definitions == null) {
            definitions = new Definitions(this);
        }
        return definitions;
    }

    StringBuilder captured(Capture capture) {
        return captures.computeIfAbsent(capture, key -> new StringBuilder());
    }

    /** An id for a drawing, a bookmark or a content control. */
    int nextId() {
        return nextId++;
    }

    boolean isFirstUse(Object thing) {
        return used.add(thing);
    }

    /** The name itself the first time, so that references to it hold, and then the name with a number. */
    String unusedBookmarkName(String name) {
        String candidate = name;
        while (bookmarkNames.putIfAbsent(candidate, 1) != null) {
            String suffix = "_" + bookmarkNames.merge(name, 1, Integer::sum);
            candidate = name.substring(0, Math.min(name.length(), BOOKMARK_NAME_LENGTH - suffix.length())) + suffix;
        }
        return candidate;
    }
}
