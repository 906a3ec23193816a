package dev.pressrun.engine.audit;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The font families that LibreOffice can use. */
final class InstalledFonts {
    /** Free fonts with the same widths, so that lines and pages break where they do in Word. */
    private static final Map<String, List<String>> SAME_METRICS = Map.of(
            "arial", List.of("liberationsans", "arimo"),
            "helvetica", List.of("liberationsans", "arimo", "nimbussans"),
            "arialnarrow", List.of("liberationsansnarrow"),
            "timesnewroman", List.of("liberationserif", "tinos"),
            "times", List.of("liberationserif", "tinos", "nimbusroman"),
            "couriernew", List.of("liberationmono", "cousine"),
            "courier", List.of("liberationmono", "cousine"),
            "calibri", List.of("carlito"),
            "cambria", List.of("caladea"),
            "georgia", List.of("gelasio"));
    /** LibreOffice maps these onto a font that it brings along. */
    private static final Set<String> RECODED = Set.of("symbol", "wingdings", "opensymbol");

    private static final List<String> IN_MAC_BUNDLE = List.of(
            "Liberation Sans",
            "Liberation Sans Narrow",
            "Liberation Serif",
            "Liberation Mono",
            "Carlito",
            "Caladea",
            "DejaVu Sans",
            "DejaVu Serif");

    private final Set<String> families;

    InstalledFonts(Collection<String> families) {
        this.families = families.stream().map(InstalledFonts::key).collect(Collectors.toSet());
    }

    /** Looks once in a process's life. */
    static InstalledFonts here() {
        return Here.FONTS;
    }

    /** Whether the font, or one with its metrics, is there. LibreOffice writes alternatives with semicolons. */
    boolean serves(String font) {
        String key = key(font.replaceFirst(";.*", ""));
        return families.contains(key)
                || RECODED.contains(key)
                || SAME_METRICS.getOrDefault(key, List.of()).stream().anyMatch(families::contains);
    }

    private static String key(String family) {
        return family.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }

    private static final class Here {
        static final InstalledFonts FONTS =
                new InstalledFonts(System.getProperty("os.name").startsWith("Mac") ? ofMac() : ofFontconfig());

        private static List<String> ofMac() {
            List<String> families = new ArrayList<>(IN_MAC_BUNDLE);
            families.addAll(
                    List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()));
            return families;
        }

        private static List<String> ofFontconfig() {
            try {
                Process list = new ProcessBuilder("fc-list", "--format", "%{family},")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                return List.of(new String(list.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(",", -1));
            } catch (IOException noFontconfig) {
                return List.of();
            }
        }
    }
}
