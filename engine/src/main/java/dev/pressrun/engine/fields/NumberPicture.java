package dev.pressrun.engine.fields;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The picture of the {@code \#} switch: up to three sections, for positive numbers, negative ones and zero. */
final class NumberPicture {
    private static final Pattern SECTION_END = Pattern.compile(";(?=[^']*+(?:'[^']*+'[^']*+)*+$)");

    private final List<PictureSection> sections;

    NumberPicture(String picture) {
        sections = Stream.of(SECTION_END.split(picture, 3))
                .map(PictureSection::new)
                .toList();
    }

    String format(BigDecimal number) {
        if (number.signum() < 0 && sections.size() > 1) {
            return sections.get(1).format(number, false);
        }
        return sections.get(number.signum() == 0 && sections.size() > 2 ? 2 : 0).format(number, true);
    }
}
