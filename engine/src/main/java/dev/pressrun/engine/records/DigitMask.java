package dev.pressrun.engine.records;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The number formats that POI gets wrong: those with text between the digits, as for telephone numbers and postcodes,
 * and sections without places for digits.
 */
final class DigitMask {
    private static final String LITERAL = "(?:\\\\.|\"[^\"]*+\"|[-() +]|\\[[A-Za-z]\\w*])";
    private static final Pattern MASK =
            Pattern.compile(LITERAL + "*+(?:[0#]++(?:" + LITERAL + "++[0#]++)++|General)?" + LITERAL + "*+");
    private static final Pattern ITEM = Pattern.compile("\\\\(.)|\"([^\"]*)\"|\\[[^]]*]|(General|.)");
    private static final Pattern SECTION_END = Pattern.compile("(?<!\\\\);(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)");
    private static final Pattern CONDITION = Pattern.compile("\\[[<=>]");

    /** For positive numbers, negative ones and zero; null where POI is to do the work. */
    private final @Nullable String[] sections = new String[3];

    private final boolean placesSign;

    DigitMask(String code) {
        List<String> written = Stream.of(SECTION_END.split(code, -1))
                .filter(section -> !section.endsWith("@"))
                .toList();
        placesSign = written.size() > 1;
        for (int i = 0;
                i < sections.length
                        && !written.isEmpty()
                        && !CONDITION.matcher(code).find();
                i++) {
            String section = written.get(i < written.size() ? i : 0);
            sections[i] = MASK.matcher(section).matches() ? section : null;
        }
    }

    /** Null where the number's section is not of these kinds. The plain text is the number in the General format. */
    @Nullable
    String apply(BigDecimal number, String plain) {
        String section = sections[number.signum() > 0 ? 0 : number.signum() < 0 ? 1 : 2];
        if (section == null) {
            return null;
        }
        String digits = number.abs().setScale(0, RoundingMode.HALF_UP).toPlainString();
        return (number.signum() < 0 && !placesSign ? "-" : "") + fill(section, digits, plain.replace("-", ""));
    }

    /** Fills the places from the right; the first place takes all the digits that are left. */
    private static String fill(String section, String digits, String plain) {
        long places = ITEM.matcher(section)
                .results()
                .filter(item -> isPlace(item.group()))
                .count();
        StringBuilder text = new StringBuilder();
        int used = 0;
        for (Matcher item = ITEM.matcher(section); item.find(); ) {
            if (isPlace(item.group())) {
                int end = (int) (digits.length() - --places);
                text.append(end > 0 ? digits.substring(used, end) : item.group().replace("#", ""));
                used = Math.max(0, end);
            } else if (item.group(3) != null) {
                text.append(item.group().replace("General", plain));
            } else {
                text.append(item.group(1) != null ? item.group(1) : Objects.requireNonNullElse(item.group(2), ""));
            }
        }
        return text.toString().strip();
    }

    private static boolean isPlace(String item) {
        return item.equals("0") || item.equals("#");
    }
}
