package dev.pressrun.engine.value;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a table, which all its rows share. Safe for use by many threads. */
public final class Header {
    /** A point nests where it joins two words; in "No." and "Acct. no" it only shortens one. */
    private static final Pattern NESTING = Pattern.compile("(?<=[^\\s.])\\.(?=[^\\s.])");

    private static final int MAX_DEPTH = 32;

    private final List<Column> columns;
    private final Level top = new Level();

    /** Refuses columns whose names collide. */
    public Header(List<Column> columns) {
        this.columns = List.copyOf(columns);
        for (int index = 0; index < columns.size(); index++) {
            String[] path = NESTING.split(columns.get(index).name(), MAX_DEPTH);
            Level level = top;
            for (int depth = 0; depth < path.length; depth++) {
                boolean last = depth == path.length - 1;
                Member member = level.members.get(ColumnNames.key(path[depth]));
                if (member == null) {
                    member = level.add(new Member(path[depth], index, last ? null : new Level()));
                } else if (last || member.nested() == null) {
                    throw new ProblemException(
                            Code.DATA_UNUSABLE,
                            "the columns \"" + columns.get(member.index()).name() + "\" and \""
                                    + columns.get(index).name()
                                    + "\" collide, because names match regardless of case, spaces and underscores, and a point nests; rename one");
                }
                level = member.nested() == null ? level : member.nested();
            }
            if (path.length > 1) {
                top.alias(new Member(columns.get(index).name(), index, null));
            }
        }
    }

    public List<Column> columns() {
        return columns;
    }

    /** The cells are in the order of the columns. A String among them is a cell's text; all else is a value as it is. */
    public Row row(Object[] cells) {
        return new Row(this, top, cells, null);
    }

    /** The place of the column that a name means, or -1. */
    public int indexOf(String name) {
        Member member = top.find(name);
        return member == null || member.nested() != null ? -1 : member.index();
    }

    /** A column, or the columns that share the start of their names. */
    record Member(String name, int index, @Nullable Level nested) {}

    /** The members of a row, or of one group of columns in it. */
    static final class Level {
        private static final int MAX_REMEMBERED = 4096;
        private static final int WORD_NAME_LENGTH = 40;

        private final Map<String, Member> members = new LinkedHashMap<>();
        private final Map<String, Optional<Member>> byBareKey = new HashMap<>();
        private final Map<String, Optional<Member>> remembered = new ConcurrentHashMap<>();

        private Member add(Member member) {
            members.put(ColumnNames.key(member.name()), member);
            alias(member);
            return member;
        }

        private void alias(Member member) {
            byBareKey.merge(ColumnNames.bareKey(member.name()), Optional.of(member), (one, other) -> Optional.empty());
        }

        Collection<Member> members() {
            return members.values();
        }

        /** Word puts M_ before a name that starts with a digit, and cuts a long name short. */
        private Optional<Member> byWordName(String name) {
            String key = ColumnNames.bareKey(name.replaceFirst("^M_(?=[\\d_])", ""));
            List<String> fitting = name.length() < WORD_NAME_LENGTH || byBareKey.containsKey(key)
                    ? List.of(key)
                    : byBareKey.keySet().stream()
                            .filter(column -> column.startsWith(key))
                            .toList();
            return fitting.size() == 1 ? byBareKey.getOrDefault(fitting.get(0), Optional.empty()) : Optional.empty();
        }

        @Nullable
        Member find(String name) {
            Optional<Member> found = remembered.get(name);
            if (found == null) {
                found = Optional.ofNullable(members.get(ColumnNames.key(name))).or(() -> byWordName(name));
                if (remembered.size() < MAX_REMEMBERED) {
                    remembered.put(name, found);
                }
            }
            return found.orElse(null);
        }
    }
}
