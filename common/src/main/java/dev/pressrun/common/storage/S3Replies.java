package dev.pressrun.common.storage;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.fault.ServerRefusal;
import io.minio.errors.ErrorResponseException;
import io.minio.errors.InvalidResponseException;
import io.minio.errors.ServerException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Sorts an S3 server's replies into answers, outages and faults. Keys hold records' values, so no message has one. */
final class S3Replies {
    /** Wrong keys, a missing bucket and a racing write are mended outside the job, so they pause work too. */
    private static final Set<Integer> PASSING = Set.of(401, 403, 404, 408, 409, 429, 502, 503, 504, 507);

    private final StorageSettings settings;

    S3Replies(StorageSettings settings) {
        this.settings = settings;
    }

    /** The reply, or nothing if the server refused with one of the expected error codes. */
    <T> Optional<T> await(CompletableFuture<T> reply, String... expected) {
        try {
            return Optional.ofNullable(reply.get());
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        } catch (ExecutionException e) {
            if (List.of(expected).contains(code(e))) {
                return Optional.empty();
            }
            throw failure(e);
        }
    }

    RuntimeException failure(Exception e) {
        Optional<Integer> status = Faults.find(e, ErrorResponseException.class)
                .map(refusal -> refusal.response().code())
                .or(() -> Faults.find(e, ServerException.class).map(ServerException::statusCode))
                .or(() -> Faults.find(e, InvalidResponseException.class).map(notS3 -> 502));
        if (status.isPresent()) {
            String message = "the bucket " + settings + " answers " + status.get() + " " + code(e);
            return PASSING.contains(status.get())
                    ? new Outage(message + "; see the settings under pressrun.storage", e)
                    : new ServerRefusal(message, e);
        }
        return Faults.find(e, IOException.class).isPresent()
                ? new Outage("the bucket " + settings + " (pressrun.storage.endpoint) cannot be reached", e)
                : new IllegalStateException("a request to the bucket " + settings + " failed", e);
    }

    /** A download that breaks off is an outage, which must not be taken for a truncated file. */
    InputStream guarded(InputStream download) {
        return new FilterInputStream(download) {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                try {
                    return in.read(bytes, offset, length);
                } catch (IOException e) {
                    throw failure(e);
                }
            }
        };
    }

    private static String code(Exception e) {
        return Faults.find(e, ErrorResponseException.class)
                .map(refusal -> refusal.errorResponse().code())
                .orElse("");
    }
}
