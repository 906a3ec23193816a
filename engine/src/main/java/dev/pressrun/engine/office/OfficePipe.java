package dev.pressrun.engine.office;

import com.sun.star.connection.XConnection;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/**
 * A connection to LibreOffice's named pipe, which is a Unix socket. UNO's own class needs a native library that Debian
 * does not ship, and a TCP port would let every local user run code as us.
 */
final class OfficePipe implements XConnection {
    private final SocketChannel channel;

    OfficePipe(Path socket) throws IOException {
        channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
    }

    @Override
    public int read(byte[][] into, int count) throws com.sun.star.io.IOException {
        into[0] = new byte[count];
        ByteBuffer buffer = ByteBuffer.wrap(into[0]);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    throw new IOException("LibreOffice closed the pipe");
                }
            }
            return count;
        } catch (IOException e) {
            throw new com.sun.star.io.IOException(e);
        }
    }

    @Override
    public void write(byte[] bytes) throws com.sun.star.io.IOException {
        try {
            for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
                channel.write(buffer);
            }
        } catch (IOException e) {
            throw new com.sun.star.io.IOException(e);
        }
    }

    @Override
    public void flush() {
        // Nothing is buffered.
    }

    @Override
    public void close() throws com.sun.star.io.IOException {
        try {
            channel.close();
        } catch (IOException e) {
            throw new com.sun.star.io.IOException(e);
        }
    }

    @Override
    public String getDescription() {
        return "pipe";
    }
}
