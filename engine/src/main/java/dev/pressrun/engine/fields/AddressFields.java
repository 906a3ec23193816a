package dev.pressrun.engine.fields;

import dev.pressrun.engine.fields.AddressParts.Part;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.ColumnNames;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GREETINGLINE and ADDRESSBLOCK. Their pictures are made of groups such as {@code <<, _STATE_>>} that vanish when empty. */
final class AddressFields {
    private static final Pattern GROUP = Pattern.compile("<<(.*?)>>", Pattern.DOTALL);
    private static final Pattern PART = Pattern.compile("_([A-Z]+\\d?)_");
    private static final String GREETING = "<<_BEFORE_ Dear >><<_TITLE0_ >><<_LAST0_>><<_AFTER_ ,>>";
    private static final String CITY_LINE = "<<_CITY_>><<, _STATE_>><< _POSTAL_>>";
    private static final String ADDRESS =
            "<<_TITLE0_ >><<_FIRST0_>><< _LAST0_>><< _SUFFIX0_>>\n<<_COMPANY_\n>><<_STREET1_\n>><<_STREET2_\n>>"
                    + CITY_LINE + "<<\n_COUNTRY_>>";
    private static final Set<Part> NAMES = EnumSet.of(Part.FIRST0, Part.LAST0, Part.NICK0);
    private static final Set<String> POSTAL_CODE_FIRST = Stream.of(
                    "AT BE CH CZ DE DK ES FI FR GR IT LU NL NO PL PT SE SK".split(" "))
            .map(country -> new Locale("", country))
            .flatMap(country -> Stream.concat(
                    Stream.of(country.getCountry()),
                    Stream.of("en", "de", "fr", "nl", "es", "it")
                            .map(Locale::forLanguageTag)
                            .map(country::getDisplayCountry)))
            .map(ColumnNames::key)
            .collect(Collectors.toSet());

    private AddressFields() {}

    static Expression greeting(FieldCode code, AddressParts address) {
        String picture = code.option('f').map(code::literal).orElse(GREETING).replace("\n", "");
        String fallback =
                code.option('e').map(code::literal).orElse(code.option('f').isPresent() ? "" : "Dear Sir or Madam,");
        return scope -> {
            Map<Part, String> parts = parts(picture, address, scope, code);
            if (NAMES.stream().allMatch(name -> parts.getOrDefault(name, "").isEmpty())) {
                return Cursor.of(scope).isPastEnd() ? null : fallback;
            }
            return filled(picture, parts)
                    .replaceAll(" {2,}", " ")
                    .replace(" ,", ",")
                    .strip();
        };
    }

    static Expression block(FieldCode code, AddressParts address) {
        String picture = code.option('f').map(code::literal).orElse(ADDRESS);
        String countryRule = code.option('c').map(code::literal).orElse("2");
        List<String> home = code.switches().stream()
                .filter(option -> option.name() == 'e')
                .map(option -> ColumnNames.key(code.literal(option.value())))
                .toList();
        return scope -> {
            Map<Part, String> parts = parts(picture + "_COUNTRY_", address, scope, code);
            String country = ColumnNames.key(parts.getOrDefault(Part.COUNTRY, ""));
            if (countryRule.equals("0") || (!countryRule.equals("1") && home.contains(country))) {
                parts.remove(Part.COUNTRY);
            }
            boolean postalFirst = code.option('d').isPresent() && POSTAL_CODE_FIRST.contains(country);
            return filled(
                            postalFirst ? picture.replace(CITY_LINE, "<<_POSTAL_ >><<_CITY_>><< _STATE_>>") : picture,
                            parts)
                    .lines()
                    .map(line -> line.replaceAll(" {2,}", " ")
                            .replaceFirst("^[, ]+", "")
                            .strip())
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\007"));
        };
    }

    /** If the data has none of the columns, every letter would go out without a name. */
    private static Map<Part, String> parts(String picture, AddressParts address, Scope scope, FieldCode code) {
        Map<Part, String> parts = new HashMap<>();
        PART.matcher(picture)
                .results()
                .map(name -> Part.named(name.group(1)))
                .filter(Objects::nonNull)
                .forEach(part -> {
                    String text = address.text(part, scope);
                    text = part == Part.NICK0 && (text == null || text.isEmpty())
                            ? address.text(Part.FIRST0, scope)
                            : text;
                    if (text != null) {
                        parts.put(part, text);
                    }
                });
        if (parts.isEmpty()
                && !Cursor.of(scope).isPastEnd()
                && scope.render().environment().missing() == Missing.ERROR) {
            throw new ProblemException(
                    Code.FIELD_MISSING,
                    code.type()
                            + " finds none of its columns, such as \"Last Name\" or \"City\", in the data; rename them, or use Match Fields in Word");
        }
        return parts;
    }

    private static String filled(String picture, Map<Part, String> parts) {
        return GROUP.matcher(picture).replaceAll(group -> Matcher.quoteReplacement(group(group.group(1), parts)));
    }

    private static String group(String group, Map<Part, String> parts) {
        Matcher name = PART.matcher(group);
        if (!name.find()) {
            return group;
        }
        String after = group.substring(name.end());
        if (name.group(1).equals("BEFORE") || name.group(1).equals("AFTER")) {
            return after.startsWith(" ") ? after.substring(1) : after;
        }
        String value = parts.getOrDefault(Part.named(name.group(1)), "");
        return value.isEmpty() ? "" : group.substring(0, name.start()) + value + after;
    }
}
