package dev.pressrun.cli.embedded;

import java.net.URI;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;
import org.jspecify.annotations.Nullable;

/** S3Proxy on the file system: a bucket is a folder and an object is a file. */
final class S3Server implements Server {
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
        // The store is made by hand: S3Proxy's own factory would load its cloud back ends.
        proxy = S3Proxy.builder()
                .blobStore(new FilesystemNio2BlobStore(
                        folder.privateFolder("objects").toString()))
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
        }
    }
}
