package dev.pressrun.common.storage;

import io.minio.Http;
import io.minio.MinioAsyncClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;

/** Builds a client for many small uploads, of which the SDK's default manages a seventh as many. */
final class S3Clients {
    private static final int REQUESTS = 64;
    private static final Duration SILENCE = Duration.ofSeconds(60);

    private S3Clients() {}

    static MinioAsyncClient create(StorageSettings settings) {
        OkHttpClient http = Http.newDefaultClient()
                .newBuilder()
                .socketFactory(new NoDelaySockets())
                .connectionPool(new ConnectionPool(REQUESTS, 20, TimeUnit.SECONDS))
                .connectTimeout(Duration.ofSeconds(5))
                .readTimeout(SILENCE)
                .writeTimeout(SILENCE)
                .build();
        http.dispatcher().setMaxRequests(REQUESTS);
        http.dispatcher().setMaxRequestsPerHost(REQUESTS);
        MinioAsyncClient.Builder builder = MinioAsyncClient.builder()
                .endpoint(settings.endpoint())
                .region(settings.region())
                .httpClient(http, true);
        if (!settings.accessKey().isEmpty()) {
            builder.credentials(settings.accessKey(), settings.secretKey());
        }
        return builder.build();
    }

    /** Without TCP_NODELAY the last segment of each upload waits for a delayed acknowledgement. */
    private static final class NoDelaySockets extends SocketFactory {
        @Override
        public Socket createSocket() throws IOException {
            return noDelay(new Socket());
        }

        @Override
        public Socket createSocket(String host, int port) throws IOException {
            return noDelay(new Socket(host, port));
        }

        @Override
        public Socket createSocket(InetAddress host, int port) throws IOException {
            return noDelay(new Socket(host, port));
        }

        @Override
        public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
            return noDelay(new Socket(host, port, local, localPort));
        }

        @Override
        public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
            return noDelay(new Socket(host, port, local, localPort));
        }

        private static Socket noDelay(Socket socket) throws IOException {
            socket.setTcpNoDelay(true);
            return socket;
        }
    }
}
