package dev.pressrun.cli.embedded;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;
import org.jspecify.annotations.Nullable;

/** S3Proxy on the file system: a bucket is a folder and an object is a file. */
final class S3Server implements Server {
    /** Exists while the server runs, and so also after a crash. */
    private static final String OPEN = "objects.open";

    /** S3Proxy writes an upload under its key plus a UUID, and renames it when it is whole. */
    private static final Pattern UNFINISHED =
            Pattern.compile("[^/]+/runs/.+-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final StateFolder folder;
    private final Endpoints endpoints;
    private @Nullable S3Proxy proxy;

    S3Server(StateFolder folder, Identity identity) {
        this.folder = folder;
        this.endpoints = identity.endpoints();
    }

    @Override
    public String name() {
        return "The S3 server";
    }

    @Override
    public void start() throws Exception {
        Path objects = folder.privateFolder("objects");
        if (Files.exists(folder.path(OPEN))) {
            removeUnfinishedUploads(objects);
        } else {
            Files.createFile(folder.path(OPEN));
        }
        // The store is made by hand: S3Proxy's own factory would load its cloud back ends.
        proxy = S3Proxy.builder()
                .blobStore(new FilesystemNio2BlobStore(objects.toString()))
                .endpoint(URI.create(endpoints.s3Endpoint()))
                .awsAuthentication(AuthenticationType.AWS_V4, endpoints.s3AccessKey(), endpoints.s3SecretKey())
                .stopTimeout(2_000)
                .build();
        proxy.start();
    }

    @Override
    public void stop() throws Exception {
        S3Proxy running = proxy;
        proxy = null;
        if (running != null) {
            running.stop();
            Files.deleteIfExists(folder.path(OPEN));
        }
    }

    /** They would be listed as objects. Only below {@code runs/} is it certain that no real key ends as they do. */
    private static void removeUnfinishedUploads(Path objects) throws IOException {
        try (Stream<Path> unfinished = Files.find(
                objects,
                Integer.MAX_VALUE,
                (file, attributes) -> attributes.isRegularFile()
                        && UNFINISHED
                                .matcher(objects.relativize(file).toString())
                                .matches())) {
            for (Path file : unfinished.toList()) {
                Files.delete(file);
            }
        }
    }
}
