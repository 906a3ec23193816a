package dev.pressrun.common.service;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.util.FileSystemUtils;

/**
 * Where Tomcat keeps uploads while they arrive. Left to itself it leaves a folder behind at every start, and users'
 * records in it after a crash. This one is removed at the end, or else by the next service that starts.
 */
final class WebFolder implements WebServerFactoryCustomizer<TomcatServletWebServerFactory>, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebFolder.class);
    private static final String PREFIX = "pressrun-web-";
    private static final String LOCK = "lock";

    /** A process must not test its own locks: closing the file again would drop them. */
    private static final String OWN_PREFIX = PREFIX + UUID.randomUUID();

    private final Path folder;
    private final FileChannel lock;

    WebFolder(Path temporary) throws IOException {
        // It gets its name only when it is locked, or another service might take it for abandoned.
        Path draft = Files.createTempDirectory(temporary, "-");
        lock = FileChannel.open(draft.resolve(LOCK), CREATE, WRITE);
        lock.lock();
        Files.createDirectory(draft.resolve("empty"));
        folder = Files.move(draft, temporary.resolve(OWN_PREFIX + draft.getFileName()));
        try (DirectoryStream<Path> all = Files.newDirectoryStream(temporary, PREFIX + "*")) {
            all.forEach(this::removeIfAbandoned);
        }
    }

    private void removeIfAbandoned(Path other) {
        try {
            if (other.getFileName().toString().startsWith(OWN_PREFIX)
                    || !Files.isDirectory(other, NOFOLLOW_LINKS)
                    || !Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(folder))) {
                return;
            }
            try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), CREATE, WRITE)) {
                if (theirs.tryLock() != null) {
                    FileSystemUtils.deleteRecursively(other);
                }
            }
        } catch (IOException e) {
            LOG.debug("{} is left alone", other, e);
        }
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.setDocumentRoot(folder.resolve("empty").toFile());
        if (tomcat.getBaseDirectory() == null) {
            tomcat.setBaseDirectory(folder.toFile());
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
