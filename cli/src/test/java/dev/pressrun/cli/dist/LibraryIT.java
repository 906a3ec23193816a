package dev.pressrun.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds and runs the example of docs/library.md as a project of its own. Maven applies our dependency management only
 * in part there, so it may choose other versions of libraries than our own build does.
 */
class LibraryIT {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId>
              <artifactId>letters</artifactId>
              <version>1</version>
              <dependencies>%s</dependencies>
            </project>
            """;

    @TempDir
    Path project;

    @Test
    void theExampleMakesDocumentsAndReportsABadRecord() throws Exception {
        Files.writeString(project.resolve("pom.xml"), POM.formatted(block("xml")));
        Files.writeString(project.resolve("Letters.java"), block("java"));
        Files.write(project.resolve("letter.docx"), Letters.docx(Letters.paragraphs("Dear {{ name }},")));
        Files.writeString(project.resolve("customers.jsonl"), "{\"name\": \"Zoë\"}\n{\"nmae\": \"Bo\"}\n");

        String classPath = resolve();
        String output = Packaged.run(project, Packaged.java("-cp", classPath, "Letters.java"));

        assertThat(classPath).doesNotContain("/springframework/", "/kafka/", "/minio/", "/junit/");
        assertThat(Documents.text(project.resolve("000001.docx"))).contains("Dear Zoë,");
        assertThat(Documents.text(project.resolve("000001.pdf"))).contains("Dear Zoë,");
        assertThat(output).contains("record 2 (customers.jsonl, line 2)");
    }

    /** JUnit would warn of each link that leads out of its folder. */
    @AfterEach
    void removeTheLinks() throws IOException {
        try (Stream<Path> groups = Files.list(project.resolve("repository"))) {
            for (Path link : groups.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private String resolve() throws Exception {
        String plugin = Pattern.compile("maven-dependency-plugin</artifactId>\\s*<version>([^<]+)")
                .matcher(Files.readString(Program.checkout().resolve("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Packaged.run(
                project,
                List.of(
                        "env",
                        "MAVEN_OPTS=-XX:TieredStopAtLevel=1 " + System.getenv().getOrDefault("MAVEN_OPTS", ""),
                        System.getProperty("test.maven"),
                        "--batch-mode",
                        "-Dmaven.repo.local=" + scratchRepository(),
                        "-Dmdep.outputFile=classpath",
                        "org.apache.maven.plugins:maven-dependency-plugin:" + plugin + ":build-classpath"));
        return Files.readString(project.resolve("classpath"));
    }

    /** Has the engine as if it were installed, and reaches the user's other libraries by links. */
    private Path scratchRepository() throws IOException {
        Path repository = Files.createDirectory(project.resolve("repository"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("test.repository")))) {
            for (Path group : groups.filter(it -> !it.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        install(repository, "pressrun-parent", ".pom", Program.checkout().resolve("pom.xml"));
        install(repository, "pressrun-engine", ".pom", Program.checkout().resolve("engine/pom.xml"));
        install(repository, "pressrun-engine", ".jar", Packaged.jar("engine", ""));
        return repository;
    }

    private static void install(Path repository, String artifact, String extension, Path file) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("dev/pressrun/" + artifact + "/" + Packaged.VERSION));
        Files.copy(file, folder.resolve(artifact + "-" + Packaged.VERSION + extension));
    }

    private static String block(String language) throws IOException {
        return Files.readString(Program.checkout().resolve("docs/library.md"))
                .replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
    }
}
