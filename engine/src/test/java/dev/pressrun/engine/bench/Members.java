package dev.pressrun.engine.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Seeded records for {@link Templates}, as JSON. */
final class Members {
    private static final List<String> GIVEN =
            List.of("Anouk", "Bertil", "Çağla", "Dénes", "Eilidh", "Femi", "Guðrún", "Hye-jin");
    private static final List<String> FAMILY =
            List.of("Abara", "Brøndum", "Černý", "D'Souza", "Escudé", "Fairweather-Łoś");
    private static final List<String> ROADS =
            List.of("Tanner's Yard", "Rope Walk", "Old Gasworks Terrace", "Hare & Hounds Lane");
    private static final List<String> TOWNS = List.of("Wickmere", "Nether Saltby", "Oxcombe", "Thorn-under-Edge");
    private static final List<String> TOOLS = List.of(
            "Jigsaw", "Tile cutter", "Ladder <3 m>", "Mallet & chisels", "Floor sander with dust bag and two belts");

    private final Random random = new Random(7);

    String next(int number, int loans) {
        Map<String, Object> member = new LinkedHashMap<>();
        int fee = 1500 + random.nextInt(9000);
        member.put("card", "TL" + (10_000_000 + number));
        member.put("given", any(GIVEN));
        member.put("family", any(FAMILY));
        member.put("road", (1 + random.nextInt(180)) + " " + any(ROADS));
        member.put("town", any(TOWNS));
        member.put("zone", "W" + random.nextInt(9000));
        member.put("written", "2 February 2027");
        member.put("renews", (1 + random.nextInt(30)) + " April 2027");
        member.put("tier", any(List.of("Household", "Single", "Trade")));
        member.put("fee", pounds(fee));
        member.put("next_fee", pounds(fee + random.nextInt(900)));
        member.put("by_mandate", random.nextInt(3) > 0);
        if (loans > 0) {
            member.put("loans", Stream.generate(this::loan).limit(loans).toList());
            member.put("owed", pounds(random.nextInt(90_000)));
        }
        return JsonMapper.shared().writeValueAsString(member);
    }

    int someLoans() {
        return 5 + random.nextInt(56);
    }

    private Map<String, Object> loan() {
        return Map.of(
                "day",
                (1 + random.nextInt(31)) + " January",
                "tool",
                any(TOOLS),
                "nights",
                1 + random.nextInt(14),
                "charge",
                pounds(random.nextInt(4000)));
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String pounds(int pence) {
        return String.format(Locale.ROOT, "£%d.%02d", pence / 100, pence % 100);
    }
}
