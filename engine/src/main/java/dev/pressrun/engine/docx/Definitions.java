package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The styles and lists that one document has beyond its template's. */
final class Definitions {

    /** A list's levels, known by identity. The markup is what follows the id in the start tag. */
    static final class Levels {
        final String markup;

        Levels(String markup) {
            this.markup = markup;
        }
    }

    /** A list, known by identity. */
    static final class Numbering {
        final Levels levels;
        final String overrides;

        Numbering(Levels levels, String overrides) {
            this.levels = levels;
            this.overrides = overrides;
        }
    }

    private final Document document;
    private final Catalogue catalogue;
    private final Set<String> styleIds = new HashSet<>();
    private final Bytes styles = new Bytes();
    private final StringBuilder levels = new StringBuilder();
    private final StringBuilder lists = new StringBuilder();
    private final Deque<IdentityHashMap<Object, Integer>> outer = new ArrayDeque<>();
    private IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>();
    private int nextId;

    Definitions(Document document) {
        this.document = document;
        this.catalogue = document.skeleton.catalogue();
        this.nextId = catalogue.firstFreeListId;
    }

    /** The first definition of an id stands. */
    void addStyle(String id, Markup definition) {
        if (styleIds.add(id)) {
            definition.write(styles, document.story());
        }
    }

    /** The id of the template's style of that id or name, or of a built-in one added for it; null if there is none. */
    @Nullable
    String style(String idOrName) {
        String own = catalogue.hasId(idOrName) ? idOrName : catalogue.idNamed(idOrName);
        BuiltInStyle builtIn = own == null ? BuiltInStyle.named(idOrName) : null;
        if (builtIn == null) {
            return own;
        }
        addStyle(builtIn.id(), Markup.of(builtIn.xml(catalogue.idNamed("Normal"))));
        return builtIn.id();
    }

    /** Within an insertion each list counts from its start again. */
    void beginInsertion() {
        outer.push(ids);
        ids = new IdentityHashMap<>();
    }

    void endInsertion() {
        ids = outer.pop();
    }

    int idOf(Numbering list) {
        Integer known = ids.get(list);
        if (known != null) {
            return known;
        }
        int levelsId = ids.computeIfAbsent(list.levels, key -> {
            levels.append("<w:abstractNum w:abstractNumId=\"")
                    .append(nextId)
                    .append('"')
                    .append(list.levels.markup);
            return nextId++;
        });
        lists.append("<w:num w:numId=\"")
                .append(nextId)
                .append("\"><w:abstractNumId w:val=\"")
                .append(levelsId);
        lists.append("\"/>").append(list.overrides).append("</w:num>");
        ids.put(list, nextId);
        return nextId++;
    }

    void store() {
        if (styles.size() > 0) {
            store(catalogue.styles, catalogue.stylesHead + new String(styles.toArray(), UTF_8));
        }
        if (!lists.isEmpty()) {
            store(catalogue.numbering, catalogue.numberingHead + levels + catalogue.lists + lists);
        }
    }

    private void store(GrowingPart part, String content) {
        part.announce(document.parcel);
        document.parcel.put(part.name(), (content + part.tail()).getBytes(UTF_8));
    }
}
