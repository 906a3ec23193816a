package dev.pressrun.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a path with spaces and used by someone who is not root. */
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path unpacked;
    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        String name = "pressrun-" + Packaged.VERSION;
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        Packaged.run(programs, List.of("tar", "-xzf", Program.checkout() + "/cli/target/" + name + ".tar.gz"));
        unpacked = programs.resolve(name);
        home = Files.createDirectory(folder.resolve("my home"));
        Files.createSymbolicLink(home.resolve("pressrun"), home.relativize(unpacked.resolve("bin/pressrun")));
        for (Path open : List.of(folder, programs, home)) {
            Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
        }
    }

    @Test
    void itRendersThroughALinkWithNamesOutsideAscii() throws Exception {
        Path example = unpacked.resolve("examples/renewal");

        asAUser(
                "./pressrun",
                "render",
                example + "/renewal.docx",
                example + "/members.csv",
                "--name={{ member_no }} {{ first_name }}",
                "--output=my letters");

        assertThat(Documents.text(home.resolve("my letters/W10411 Siân.docx"))).contains("Siân");
    }

    @Test
    void itsDemoSendsEveryLetterThroughTheServers() throws Exception {
        asAUser("./pressrun", "demo");

        int members = Files.readAllLines(unpacked.resolve("examples/renewal/members.csv"))
                        .size()
                - 1;
        assertThat(Documents.under(home.resolve("pressrun-demo")).keySet())
                .filteredOn(name -> name.endsWith(".pdf"))
                .hasSize(members);
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String script = """
                source "$0"
                COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                _complete_pressrun 2>/dev/null
                echo "${COMPREPLY[@]}"
                """;
        String completion = unpacked + "/completion.bash";

        assertThat(asAUser("bash", "-c", script, completion, "pressrun", "ren")).isEqualTo("render\n");
        assertThat(asAUser("bash", "-c", script, completion, "pressrun", "render", "--group"))
                .isEqualTo("--group-by\n");
    }

    @Test
    void itHasEveryListedLibraryAndPostgresForFourPlatforms() throws Exception {
        for (String list : List.of("engine", "servers")) {
            assertThat(Files.readString(unpacked.resolve("lib/" + list + ".classpath"))
                            .split(":", -1))
                    .allSatisfy(jar -> assertThat(unpacked.resolve(jar)).isRegularFile());
        }
        List<String> entries = new ArrayList<>();
        try (Stream<Path> jars = Files.list(unpacked.resolve("lib/postgres"))) {
            for (Path jar : jars.toList()) {
                try (var zip = new ZipFile(jar.toFile())) {
                    zip.stream().map(ZipEntry::getName).forEach(entries::add);
                }
            }
        }
        assertThat(entries)
                .contains(
                        "postgres-linux-x86_64.txz",
                        "postgres-linux-arm_64.txz",
                        "postgres-darwin-x86_64.txz",
                        "postgres-darwin-arm_64.txz");
        assertThat(unpacked.resolve("lib").toFile().list()).noneMatch(ServiceJarsIT.TEST_LIBRARY.asPredicate());
    }

    private static String asAUser(String... words) throws Exception {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.addAll(List.of(
                "env",
                "-i",
                "HOME=" + home,
                "PATH=" + System.getenv("PATH"),
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(words));
        return Packaged.run(home, command);
    }
}
