package dev.pressrun.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.pressrun.engine.office.OfficeUnavailableException;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

class JavadocIT {
    private static final String ENTRY_POINT = "dev.pressrun.engine";

    private final Set<String> exposed = new TreeSet<>();

    @Test
    void itCoversTheEntryPointAndJustTheTypesThatItsSignaturesExpose() throws IOException {
        try (var classes = new JarFile(Packaged.jar("engine", "").toFile());
                var javadoc = new JarFile(Packaged.jar("engine", "-javadoc").toFile())) {
            new ClassFileImporter()
                    .importJar(classes).stream()
                            .filter(type -> type.getPackageName().equals(ENTRY_POINT) && type.isTopLevelClass())
                            .forEach(this::expose);
            // These are unchecked, so no signature names them.
            exposed.add(ProblemException.class.getName());
            exposed.add(OfficeUnavailableException.class.getName());

            assertThat(javadoc.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("dev/([a-z]+/)+[A-Z][\\w.]*\\.html"))
                            .map(name -> name.replace(".html", "").replace('/', '.')))
                    .as("the types under sourceFileIncludes in engine/pom.xml")
                    .containsExactlyInAnyOrderElementsOf(exposed);
        }
    }

    private void expose(JavaClass type) {
        if (isPublic(type)
                && type.getName().startsWith(ENTRY_POINT)
                && exposed.add(type.getName().replace('$', '.'))) {
            Stream.of(
                            type.getMembers().stream()
                                    .filter(JavadocIT::isPublic)
                                    .flatMap(member -> member.getAllInvolvedRawTypes().stream()),
                            type.getRawInterfaces().stream(),
                            type.getEnclosingClass().stream(),
                            type.getPackage().getClasses().stream().filter(nested -> nested.getEnclosingClass()
                                    .filter(type::equals)
                                    .isPresent()))
                    .flatMap(types -> types)
                    .forEach(this::expose);
        }
    }

    private static boolean isPublic(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC);
    }
}
