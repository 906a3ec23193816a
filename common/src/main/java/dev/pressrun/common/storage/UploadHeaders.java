package dev.pressrun.common.storage;

import io.minio.Checksum;
import io.minio.Http;
import io.minio.errors.MinioException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Map;

/**
 * The headers by which a server checks an upload's bytes. The signature covers the SHA-256 as a checksum, not as the
 * payload's hash, so a server can check while it writes: S3Proxy holds a signed payload in memory, up to 128 MiB.
 *
 * @param anonymous whether requests are unsigned, which the SDK sends only with an MD5
 */
record UploadHeaders(boolean anonymous) {

    Http.Headers of(byte[] content) {
        return of(Sha256.of(content), md5 -> md5.update(content, 0, content.length));
    }

    Http.Headers of(Spool content) throws IOException {
        RandomAccessFile file = content.rewound();
        return of(content.sha256(), md5 -> Checksum.update(Map.of(Checksum.Algorithm.MD5, md5), file, file.length()));
    }

    private Http.Headers of(String sha256, Content content) {
        Http.Headers headers = new Http.Headers(
                Http.Headers.X_AMZ_CONTENT_SHA256,
                Checksum.UNSIGNED_PAYLOAD,
                Http.Headers.X_AMZ_CHECKSUM_SHA256,
                Checksum.base64String(Checksum.hexStringToSum(sha256)));
        if (anonymous) {
            try {
                Checksum.Hasher md5 = Checksum.Algorithm.MD5.hasher();
                content.feed(md5);
                headers.put(Http.Headers.CONTENT_MD5, Checksum.base64String(md5.sum()));
            } catch (MinioException | IOException e) {
                throw new IllegalStateException("an upload could not be hashed", e);
            }
        }
        return headers;
    }

    @FunctionalInterface
    private interface Content {
        void feed(Checksum.Hasher hasher) throws MinioException, IOException;
    }
}
