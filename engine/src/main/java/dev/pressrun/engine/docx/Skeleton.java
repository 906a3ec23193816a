package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.opc.ContentTypes;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The template's package, compressed once, with what a render needs to know to add to it. Shared by all threads. */
final class Skeleton {
    private static final int DEFAULT_TEXT_WIDTH = 9026;

    private static final class Remembered {
        final byte[] content;
        final Packed packed;

        Remembered(byte[] content, Packed packed) {
            this.content = content;
            this.packed = packed;
        }
    }

    final String main;
    final ContentTypes types;
    final Map<String, Packed> entries = new LinkedHashMap<>();
    final Map<String, List<Relationship>> links = new HashMap<>();
    final Map<NoteKind, GrowingPart> notes = new EnumMap<>(NoteKind.class);
    /** The links that a document keeps only if it shows the text that refers to them. */
    final List<Parcel.LinkId> contentLinks = new ArrayList<>();

    final Placeholders placeholders;
    /** In twentieths of a point, between the margins of the last section. */
    final int textWidth;

    private final Map<String, Remembered> remembered = new ConcurrentHashMap<>();
    private final Supplier<Catalogue> catalogueMaker;
    private volatile @Nullable Catalogue catalogue;

    Skeleton(OpcPackage source, Placeholders placeholders, int textWidth) {
        this.main = source.main();
        this.placeholders = placeholders;
        this.textWidth = textWidth;
        for (NoteKind kind : NoteKind.values()) {
            notes.put(kind, Notes.prepare(source, kind));
        }
        Supplier<GrowingPart> styles = GrowingPart.later(source, "styles");
        Supplier<GrowingPart> numbering = GrowingPart.later(source, "numbering");
        this.catalogueMaker = () -> new Catalogue(styles.get(), numbering.get());
        this.types = source.types().copy();
        source.entries().forEach((name, content) -> entries.put(name, Packed.of(name, content)));
        source.names().forEach(part -> links.put(part, List.copyOf(source.relationships(part))));
        addContentLinks(source, main);
        Stream.of("header", "footer", "footnotes", "endnotes")
                .flatMap(kind -> source.related(main, kind).stream())
                .forEach(part -> addContentLinks(source, part));
    }

    /** Of a story, only the separators of notes are still in the package. Every document has those. */
    private void addContentLinks(OpcPackage source, String story) {
        String uncompiled = new String(source.bytes(story), UTF_8);
        for (Relationship link : source.relationships(story)) {
            if (OwnOrigin.isContent(link) && !uncompiled.contains('"' + link.id() + '"')) {
                contentLinks.add(new Parcel.LinkId(story, link.id()));
            }
        }
    }

    static int textWidth(Element story) {
        Element size = story.child("w:sectPr", "w:pgSz");
        Element margins = story.child("w:sectPr", "w:pgMar");
        int width = size == null || margins == null
                ? 0
                : Tables.number(size.attribute("w:w", ""), 0)
                        - Tables.number(margins.attribute("w:left", ""), 0)
                        - Tables.number(margins.attribute("w:right", ""), 0);
        return width > 0 ? width : DEFAULT_TEXT_WIDTH;
    }

    /** The styles and lists, read when first needed since most templates never add any. */
    Catalogue catalogue() {
        Catalogue known = catalogue;
        if (known == null) {
            known = catalogueMaker.get();
            catalogue = known;
        }
        return known;
    }

    /** Most parts come out the same for record after record, and comparing is far cheaper than compressing. */
    Packed pack(String name, byte[] content) {
        Remembered last = remembered.get(name);
        if (last == null || !Arrays.equals(last.content, content)) {
            last = new Remembered(content, Packed.quickly(name, content));
            remembered.put(name, last);
        }
        return last.packed;
    }

    long weight() {
        return entries.values().stream().mapToLong(Packed::packedSize).sum();
    }
}
