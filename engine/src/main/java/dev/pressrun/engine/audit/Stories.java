package dev.pressrun.engine.audit;

import dev.pressrun.engine.opc.OpcPackage;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a Word package whose text reaches the page. */
final class Stories {

    private Stories() {}

    static List<String> of(OpcPackage document) {
        String main = document.main();
        Stream<String> others = Stream.of("header", "footer", "footnotes", "endnotes")
                .flatMap(kind -> document.related(main, kind).stream());
        return Stream.concat(Stream.of(main), others).toList();
    }
}
