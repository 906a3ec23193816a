package dev.pressrun.cli.deploy;

import dev.pressrun.engine.contract.TemplateFilters;
import dev.pressrun.engine.jinja.TemplateFunction;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The manual's example of an installed filter. */
public final class OperatorFilters implements TemplateFilters {

    @Override
    public Map<String, TemplateFunction> filters() {
        return Map.of("iban", arguments -> arguments.expect("value").text(0).replaceAll(".{4}(?!$)", "$0 "));
    }

    static void writeJar(Path jar) throws IOException {
        String name = OperatorFilters.class.getName();
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar));
                var code = OperatorFilters.class.getResourceAsStream("OperatorFilters.class")) {
            zip.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
            code.transferTo(zip);
            zip.putNextEntry(new ZipEntry("META-INF/services/" + TemplateFilters.class.getName()));
            zip.write(name.getBytes(StandardCharsets.UTF_8));
        }
    }
}
