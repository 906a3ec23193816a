package dev.pressrun.engine.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inflects English nouns and noun phrases by rule, with the common exceptions. */
final class English {
    private static final Map<String, String> IRREGULAR = pairs(
            "child children person people man men woman women foot feet tooth teeth goose geese mouse mice ox oxen "
                    + "appendix appendices index indices matrix matrices criterion criteria phenomenon phenomena datum data "
                    + "addendum addenda memorandum memoranda medium media curriculum curricula alumnus alumni quiz quizzes "
                    + "half halves shelf shelves self selves calf calves leaf leaves loaf loaves thief thieves wolf wolves "
                    + "life lives wife wives knife knives hero heroes potato potatoes tomato tomatoes echo echoes veto vetoes "
                    + "cargo cargoes embargo embargoes stomach stomachs epoch epochs monarch monarchs axis axes");
    private static final Set<String> UNCHANGING = Set.of(
            "sheep",
            "fish",
            "deer",
            "series",
            "species",
            "aircraft",
            "equipment",
            "information",
            "software",
            "hardware",
            "staff",
            "personnel",
            "premises",
            "goods",
            "data",
            "advice",
            "furniture",
            "news",
            "headquarters",
            "means",
            "people",
            "children");
    private static final Set<String> PLAIN_MAN = Set.of("human", "german", "roman", "shaman", "talisman", "ottoman");
    private static final Pattern AFTER_THE_HEAD = Pattern.compile("(?i)[ -](of|in|at|by|for|to)[ -]| general$");
    private static final Pattern VOWEL_SOUND = Pattern.compile(
            "(?i)(?!e[uw]|one\\b|once|uni(?![dmn])|unanim|u[bcfhjkqrstv][aeiou])[aeiou]|hour|hon(est|o)|heir|8|1[18](,?\\d{3})*(?![\\d,])");

    private English() {}

    private static Map<String, String> pairs(String words) {
        List<String> list = List.of(words.split(" ", -1));
        return IntStream.range(0, list.size() / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> list.get(2 * i), i -> list.get(2 * i + 1)));
    }

    /** Inflects the head of the phrase: "powers of attorney". */
    static String plural(String phrase) {
        Matcher tail = AFTER_THE_HEAD.matcher(phrase);
        int end = tail.find() ? tail.start() : phrase.length();
        int start = Math.max(phrase.lastIndexOf(' ', end - 1), phrase.lastIndexOf('-', end - 1)) + 1;
        String word = phrase.substring(start, end);
        String lower = word.toLowerCase(Locale.ROOT);
        String plural = pluralOfWord(lower);
        int shared = 0;
        while (shared < Math.min(word.length(), plural.length()) && lower.charAt(shared) == plural.charAt(shared)) {
            shared++;
        }
        // Short words in capitals are abbreviations: NDAs, but PARTIES.
        boolean shouted = word.length() > 3 && word.equals(word.toUpperCase(Locale.ROOT));
        String ending = shouted ? plural.substring(shared).toUpperCase(Locale.ROOT) : plural.substring(shared);
        return phrase.substring(0, start + shared) + ending + phrase.substring(end);
    }

    private static String pluralOfWord(String word) {
        if (word.isEmpty() || UNCHANGING.contains(word)) {
            return word;
        } else if (IRREGULAR.containsKey(word)) {
            return IRREGULAR.get(word);
        } else if ((word.endsWith("man") && !PLAIN_MAN.contains(word)) || word.endsWith("sis")) {
            return word.substring(0, word.length() - 2) + "e" + word.charAt(word.length() - 1);
        } else if (word.endsWith("child")) {
            return word + "ren";
        } else if (word.length() > 1 && word.endsWith("y") && "aeiou".indexOf(word.charAt(word.length() - 2)) < 0) {
            return word.substring(0, word.length() - 1) + "ies";
        }
        return word + (Stream.of("s", "x", "z", "ch", "sh").anyMatch(word::endsWith) ? "es" : "s");
    }

    static String indefinite(String phrase) {
        String first = phrase.split("[ -]", 2)[0];
        boolean spelledOut = first.length() <= 4 && first.matches("[A-Z]+");
        boolean vowel = spelledOut
                ? "AEFHILMNORSX".indexOf(first.charAt(0)) >= 0
                : VOWEL_SOUND.matcher(first).lookingAt();
        return (vowel ? "an " : "a ") + phrase;
    }

    static String definite(String phrase) {
        return phrase.regionMatches(true, 0, "the ", 0, 4) ? phrase : "the " + phrase;
    }

    static String possessive(String phrase) {
        return phrase + (phrase.endsWith("s") || phrase.endsWith("S") ? "'" : "'s");
    }
}
