package dev.pressrun.engine.docx;

import dev.pressrun.engine.rich.Rich;
import dev.pressrun.engine.rich.Spec;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes paragraphs, lists, tables, pictures and page breaks that are described as data. */
final class Blocks {
    private static final Set<String> PARAGRAPH =
            Set.of(("text runs heading style alignment bullet numbering level start"
                            + " spacing indent pageBreakBefore keepWithNext rule image pageBreak"
                            + " bold italic underline strike color highlight font fontSize superScript subScript url rtl lang")
                    .split(" "));

    private final Document document;
    private final Container parent;
    private final RunFormat format;
    private final @Nullable Markup plainStart;
    private final int width;
    private final Lists lists;

    /** For blocks that look as their styles say, whatever the tag looked like. */
    Blocks(Document document, RunSlot slot) {
        this(document, slot.parent(), RunFormat.PLAIN, null, document.skeleton.textWidth);
    }

    private Blocks(Document document, Container parent, RunFormat format, @Nullable Markup plainStart, int width) {
        this.document = document;
        this.parent = parent;
        this.format = format;
        this.plainStart = plainStart;
        this.width = width;
        this.lists = new Lists(document);
    }

    /** Writes text that looks like the tag's paragraph where it says nothing else, and stays in it if it can. */
    static void flow(Document document, List<Object> content, RunSlot slot) {
        if (content.size() == 1
                && content.get(0) instanceof Map<?, ?> only
                && only.keySet().equals(Set.of("runs"))) {
            RichText.write(document, Spec.of(only, "a paragraph").list("runs"), slot);
            return;
        }
        Container paragraph = slot.parent();
        while (paragraph instanceof Container.Wrapper) {
            paragraph = paragraph.parent;
        }
        Markup start = paragraph instanceof Container.Paragraph ? paragraph.start : null;
        new Blocks(document, slot.parent(), slot.format(), start, document.skeleton.textWidth).insert(content);
        if (content.isEmpty()) {
            document.story().frames.dropIfEmpty();
        }
    }

    /** Writes them at a tag. */
    void insert(List<?> content) {
        document.asGuest(() -> write(content));
    }

    /** For the content of a cell. */
    Blocks inside(Container cell, int cellWidth) {
        return new Blocks(document, cell, format, null, cellWidth);
    }

    void write(List<?> content) {
        for (Object block : content) {
            if (block != null) {
                document.nested(() -> write(block));
            }
        }
    }

    private void write(Object block) {
        if (!(block instanceof Map<?, ?> members) || Rich.isRich(block)) {
            paragraph(Spec.of(Map.of("text", block), "a paragraph"));
        } else if (members.containsKey("rows")) {
            lists.interrupt();
            document.story().frames.gap();
            new BlockTable(document, this, Spec.of(block, "a table")).write(parent, width);
            document.story().frames.gap();
        } else {
            paragraph(Spec.of(block, "a paragraph").allowing(PARAGRAPH));
        }
    }

    private void paragraph(Spec block) {
        String name = block.has("heading") ? "heading " + block.integer("heading", 1, 6, 1) : block.text("style");
        String style = name.isEmpty() ? null : document.style(name);
        PropertyList look = style == null ? ParagraphLook.NONE : ParagraphLook.NONE.withValue("pStyle", style);
        look = ParagraphLook.apply(block, lists.apply(block, look));
        String properties = look.toXml();
        Markup start = properties.isEmpty() && plainStart != null ? plainStart : Markup.of("<w:p>" + properties);
        Container paragraph = new Container.Paragraph(parent, start, null, false);
        Story story = document.story();
        story.frames.open(paragraph);
        RunSlot slot = new RunSlot(paragraph, style == null ? format : RunFormat.PLAIN);
        if (block.flag("pageBreak")) {
            story.frames
                    .content(Level.RUNS, paragraph, Frame.Block.NONE, Frame.Block.NONE)
                    .append("<w:r><w:br w:type=\"page\"/></w:r>");
        }
        if (block.has("image")) {
            Drawings.image(document, Rich.picture(block.get("image")), slot);
        }
        Spec asRun = block.without("style");
        if (block.has("runs")) {
            RichText.write(document, block.list("runs"), slot.with(RichText.format(document, asRun, slot.format())));
        } else {
            RichText.run(document, asRun, slot);
        }
        story.frames.close(paragraph);
    }
}
