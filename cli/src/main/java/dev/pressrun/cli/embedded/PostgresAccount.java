package dev.pressrun.cli.embedded;

import com.sun.security.auth.module.UnixSystem;
import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Who PostgreSQL runs as. It refuses to run as root, so root has to become, or seem to be, someone else. */
enum PostgresAccount {
    CALLER(),
    /** Root in a user namespace of its own: no longer root, yet still the owner of root's files. */
    NAMESPACE("unshare", "--user"),
    /** For root where user namespaces are off, as in most containers. */
    NOBODY("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private static final int NOBODY_ID = 65_534;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> prefix;

    PostgresAccount(String... prefix) {
        this.prefix = List.of(prefix);
    }

    /** The first account that can run the programs in {@code bin} and that owns {@code data}, if that exists. */
    static PostgresAccount find(Path bin, Path data) throws IOException, InterruptedException {
        if (new UnixSystem().getUid() != 0) {
            return CALLER;
        }
        boolean ownedByNobody =
                Files.exists(data) && Files.getAttribute(data, "unix:uid").equals(NOBODY_ID);
        if (!ownedByNobody && NAMESPACE.canRun(bin)) {
            return NAMESPACE;
        }
        if (NOBODY.canRun(bin)) {
            return NOBODY;
        }
        throw new Refusal("PostgreSQL does not run as root, and the user 'nobody' cannot run it from " + bin
                + ". Run Pressrun as another user, or give --dir a folder that every user can reach.");
    }

    private boolean canRun(Path bin) throws InterruptedException {
        try {
            // Through env, because setpriv still holds root's rights when it opens the program that it starts.
            return new ProcessBuilder(command("env", bin.resolve("postgres").toString(), "--version"))
                            .redirectOutput(Redirect.DISCARD)
                            .redirectError(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException toolIsAbsent) {
            return false;
        }
    }

    List<String> command(String... words) {
        return Stream.concat(prefix.stream(), Stream.of(words)).toList();
    }

    /** Makes this account the owner of a file, or of a folder with all in it. */
    void take(Path path) throws IOException {
        if (this == NOBODY) {
            try (Stream<Path> tree = Files.walk(path)) {
                for (Path entry : tree.toList()) {
                    Files.setAttribute(entry, "unix:uid", NOBODY_ID, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }
}
