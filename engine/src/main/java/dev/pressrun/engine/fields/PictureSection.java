package dev.pressrun.engine.fields;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One section of a number picture. Its author wrote it with the marks of their own country, so the picture itself says
 * which of point and comma is the decimal mark.
 */
final class PictureSection {
    private static final Pattern ITEM = Pattern.compile("'([^']*)'|.", Pattern.DOTALL);

    private final List<Item> items = new ArrayList<>();

    /** The range of items that lay out the digits, and the decimal mark's place or else the end of that range. */
    private final int first;

    private final int end;
    private final int point;
    private final String group;

    /** A character of the picture; {@code code} is zero for quoted text. */
    private record Item(char code, String text) {

        boolean isDigit() {
            return code == '0' || code == '#' || code == 'x';
        }

        boolean isMark() {
            return code == '.' || code == ',';
        }
    }

    PictureSection(String picture) {
        ITEM.matcher(picture)
                .results()
                .forEach(item -> items.add(
                        item.group(1) != null
                                ? new Item('\0', item.group(1))
                                : new Item(item.group().charAt(0), item.group())));
        int[] digits =
                IntStream.range(0, items.size()).filter(this::isPlaceholder).toArray();
        int start = digits.length == 0 ? items.size() : digits[0];
        // The point of "Fr.0" belongs to the word.
        boolean leadingMark =
                digits.length > 0 && start > 0 && items.get(start - 1).isMark() && !isLetter(start - 2);
        first = leadingMark ? start - 1 : start;
        end = digits.length == 0 ? first : digits[digits.length - 1] + 1;
        point = decimalMark();
        group = IntStream.range(first, point)
                .filter(this::isGroupMark)
                .mapToObj(i -> items.get(i).text())
                .findFirst()
                .orElse("");
    }

    private boolean isPlaceholder(int index) {
        return items.get(index).isDigit()
                && (items.get(index).code() != 'x' || !(isLetter(index - 1) || isLetter(index + 1)));
    }

    private boolean isLetter(int index) {
        return index >= 0
                && index < items.size()
                && items.get(index).code() != 'x'
                && Character.isLetter(items.get(index).code());
    }

    private int decimalMark() {
        int[] marks =
                IntStream.range(first, end).filter(i -> items.get(i).isMark()).toArray();
        if (marks.length == 0) {
            return end;
        }
        int last = marks[marks.length - 1];
        char mark = items.get(last).code();
        if (marks.length > 1) {
            return items.get(marks[0]).code() == mark ? end : last;
        }
        String after = items.subList(last + 1, end).stream().map(Item::text).collect(Collectors.joining());
        boolean groups = mark == '.'
                ? after.equals("##0")
                : last == first || (after.length() == 3 && !(after.equals("000") && last == first + 1));
        return groups ? end : last;
    }

    private boolean isGroupMark(int index) {
        boolean beforeThree =
                point - index == 4 && items.get(index - 1 < 0 ? 0 : index - 1).code() == '#';
        return items.get(index).isMark()
                || (beforeThree
                        && " \u00a0\u202f'\u2019".indexOf(items.get(index).code()) >= 0);
    }

    /** A section that is not the negative one needs a minus, unless it places the sign itself. */
    String format(BigDecimal number, boolean needsSign) {
        int decimals =
                (int) items.subList(point, end).stream().filter(Item::isDigit).count();
        BigDecimal rounded = number.setScale(decimals, RoundingMode.HALF_UP);
        String digits = rounded.abs().toPlainString();
        String whole = digits.substring(0, digits.length() - (decimals == 0 ? 0 : decimals + 1));
        StringBuilder text = new StringBuilder();
        boolean signed = literals(0, first, rounded, text);
        text.append(whole(whole.equals("0") ? "" : whole))
                .append(fraction(digits.substring(digits.length() - decimals)));
        signed |= literals(end, items.size(), rounded, text);
        return (needsSign && !signed && rounded.signum() < 0 ? "-" : "") + text;
    }

    private boolean literals(int from, int to, BigDecimal number, StringBuilder text) {
        boolean signed = false;
        for (int i = from; i < to; i++) {
            char code = items.get(i).code();
            // In "0,-" and in a section without digits the dash is only a dash.
            boolean sign = first < end
                    && (code == '+' || code == '-')
                    && !(i > end && items.get(i - 1).isMark());
            text.append(
                    !sign
                            ? items.get(i).text()
                            : number.signum() < 0 ? "-" : code == '+' && number.signum() > 0 ? "+" : "");
            signed |= sign;
        }
        return signed;
    }

    /** Fills the places from the right; the digits that are left over go in front. */
    private String whole(String digits) {
        StringBuilder text = new StringBuilder();
        int left = digits.length();
        int placed = 0;
        for (int i = point - 1; i >= first || (left > 0 && first < end); i--) {
            Item item = i >= first ? items.get(i) : new Item('#', "");
            if (item.isDigit() && (left > 0 || item.code() == '0')) {
                text.insert(0, (left > 0 ? digits.charAt(--left) : '0') + (placed > 0 && placed % 3 == 0 ? group : ""));
                placed++;
                left = item.code() == 'x' ? 0 : left;
            } else if (!item.isDigit() && !isGroupMark(i)) {
                text.insert(0, item.text());
            }
        }
        return text.toString();
    }

    private String fraction(String digits) {
        StringBuilder text = new StringBuilder();
        int left = digits.length();
        for (int i = end - 1; i > point; i--) {
            Item item = items.get(i);
            String shown = item.isDigit() ? String.valueOf(digits.charAt(--left)) : item.text();
            if (!text.isEmpty() || item.code() != '#' || !shown.equals("0")) {
                text.insert(0, shown);
            }
        }
        return text.isEmpty() ? "" : items.get(point).text() + text;
    }
}
