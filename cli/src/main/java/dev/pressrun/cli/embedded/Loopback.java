package dev.pressrun.cli.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The only address that embedded servers listen on, and its ports. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    // Below the ports that Linux and macOS hand to outgoing connections, so that none takes ours across a restart.
    private static final int FIRST_PORT = 20_000;
    private static final int LAST_PORT = 32_000;

    private Loopback() {}

    @SuppressWarnings("AddressSelection") // The host is a literal address.
    public static boolean isFree(int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(HOST, port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    public static int freePort(Set<Integer> except) throws IOException {
        return ThreadLocalRandom.current()
                .ints(1_000, FIRST_PORT, LAST_PORT)
                .filter(port -> !except.contains(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new IOException("no port is free on " + HOST));
    }
}
