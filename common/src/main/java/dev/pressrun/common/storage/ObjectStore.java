package dev.pressrun.common.storage;

import dev.pressrun.common.fault.Outage;
import io.minio.BucketExistsArgs;
import io.minio.CopyObjectArgs;
import io.minio.GetObjectArgs;
import io.minio.Http;
import io.minio.ListObjectsV2Args;
import io.minio.MakeBucketArgs;
import io.minio.MinioAsyncClient;
import io.minio.PutObjectAPIArgs;
import io.minio.RemoveObjectArgs;
import io.minio.SourceObject;
import io.minio.StatObjectArgs;
import io.minio.messages.Item;
import io.minio.messages.ListBucketResultV2;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One bucket, through the S3 protocol alone. It is created on first use. Every upload is a single request, so an object
 * is there whole or not at all. Each method throws an {@link Outage} while the server is away.
 */
public final class ObjectStore implements AutoCloseable {
    private static final String ABSENT = "NoSuchKey";
    private static final int DELETES_AT_ONCE = 16;

    private final MinioAsyncClient client;
    private final S3Replies replies;
    private final UploadHeaders headers;
    private final String name;
    private volatile boolean created;

    public ObjectStore(StorageSettings settings) {
        this.client = S3Clients.create(settings);
        this.replies = new S3Replies(settings);
        this.headers = new UploadHeaders(settings.accessKey().isEmpty());
        this.name = settings.bucket();
    }

    public void put(String key, byte[] content, String mediaType) {
        replies.await(client.putObject(upload(key, mediaType)
                .data(content, content.length)
                .headers(headers.of(content))
                .build()));
    }

    public void put(String key, Spool content, String mediaType) {
        try {
            Http.Headers checks = headers.of(content);
            RandomAccessFile file = content.rewound();
            replies.await(client.putObject(upload(key, mediaType)
                    .file(file, file.length())
                    .headers(checks)
                    .build()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes unless the key is taken, and says whether it wrote. Of writers that race, the server lets one win. */
    public boolean putIfAbsent(String key, byte[] content, String mediaType) {
        PutObjectAPIArgs request = upload(key, mediaType)
                .data(content, content.length)
                .headers(Http.Headers.merge(headers.of(content), new Http.Headers("If-None-Match", "*")))
                .build();
        return replies.await(client.putObject(request), "PreconditionFailed").isPresent();
    }

    /** The caller closes the stream. */
    public Optional<InputStream> open(String key) {
        GetObjectArgs request =
                GetObjectArgs.builder().bucket(bucket()).object(key).build();
        return replies.await(client.getObject(request), ABSENT).map(replies::guarded);
    }

    public Optional<byte[]> read(String key) {
        return open(key).map(download -> {
            try (download) {
                return download.readAllBytes();
            } catch (IOException e) {
                throw replies.failure(e);
            }
        });
    }

    /** An object that must be there. */
    public byte[] require(String key) {
        return read(key).orElseThrow(() -> new IllegalStateException(key + " is gone from the bucket"));
    }

    /** The object's size in bytes, if it is there. */
    public Optional<Long> size(String key) {
        StatObjectArgs request =
                StatObjectArgs.builder().bucket(bucket()).object(key).build();
        return replies.await(client.statObject(request), ABSENT).map(found -> found.size());
    }

    /** Copies inside the server, and says whether the source was there. */
    public boolean copy(String from, String to) {
        CopyObjectArgs request = CopyObjectArgs.builder()
                .bucket(bucket())
                .object(to)
                .source(SourceObject.builder().bucket(bucket()).object(from).build())
                .build();
        return replies.await(client.copyObject(request), ABSENT).isPresent();
    }

    /** The keys with a prefix, in order. */
    public List<String> list(String prefix) {
        List<String> keys = new ArrayList<>();
        eachPage(prefix, keys::addAll);
        return keys;
    }

    /** Deletes those of the keys that are there. */
    public void delete(List<String> keys) {
        for (int from = 0; from < keys.size(); from += DELETES_AT_ONCE) {
            keys.subList(from, Math.min(keys.size(), from + DELETES_AT_ONCE)).stream()
                    .map(key -> client.removeObject(RemoveObjectArgs.builder()
                            .bucket(bucket())
                            .object(key)
                            .build()))
                    .toList()
                    .forEach(reply -> replies.await(reply, ABSENT));
        }
    }

    public void deleteAll(String prefix) {
        eachPage(prefix, this::delete);
    }

    /** Deletes those of the keys with a prefix that pass a test. */
    public void deleteAll(String prefix, Predicate<String> doomed) {
        eachPage(prefix, keys -> delete(keys.stream().filter(doomed).toList()));
    }

    /** Asks the server for the bucket, and creates it if it is not there. */
    public void check() {
        BucketExistsArgs question = BucketExistsArgs.builder().bucket(name).build();
        if (!replies.await(client.bucketExists(question)).orElse(false)) {
            replies.await(
                    client.makeBucket(MakeBucketArgs.builder().bucket(name).build()), "BucketAlreadyOwnedByYou");
        }
        created = true;
    }

    @Override
    public void close() {
        try {
            client.close();
        } catch (Exception e) {
            throw replies.failure(e);
        }
    }

    private void eachPage(String prefix, Consumer<List<String>> keys) {
        String token = null;
        do {
            ListObjectsV2Args request = ListObjectsV2Args.builder()
                    .bucket(bucket())
                    .prefix(prefix)
                    .continuationToken(token)
                    .build();
            ListBucketResultV2 page =
                    replies.await(client.listObjectsV2(request)).orElseThrow().result();
            keys.accept(page.contents().stream().map(Item::objectName).toList());
            token = page.isTruncated() ? page.nextContinuationToken() : null;
        } while (token != null);
    }

    private PutObjectAPIArgs.Builder upload(String key, String mediaType) {
        return PutObjectAPIArgs.builder().bucket(bucket()).object(key).contentType(mediaType);
    }

    private String bucket() {
        if (!created) {
            check();
        }
        return name;
    }
}
