package dev.pressrun.engine.opc;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;

/** Joins compressed entries into an archive (PKWARE APPNOTE 4.3). The same entries always give the same bytes. */
public final class ZipAssembly {
    private static final int LOCAL_HEADER = 30;
    private static final int CENTRAL_HEADER = 46;
    private static final int END_RECORD = 22;
    private static final int MAX_ENTRIES = 0xFFFF;
    private static final short VERSION = 20;
    private static final short UTF8_NAMES = 1 << 11;
    private static final short DEFLATED = 8;
    private static final int FIRST_OF_JANUARY_1980 = 0x0021_0000;

    private ZipAssembly() {}

    public static byte[] of(Collection<Packed> entries) {
        long total = END_RECORD;
        for (Packed entry : entries) {
            total += LOCAL_HEADER + CENTRAL_HEADER + 2L * entry.name.length + entry.data.length;
        }
        if (entries.size() >= MAX_ENTRIES || total > Integer.MAX_VALUE - 8) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, "the document is past the limit of 65,534 parts or 2 GB");
        }
        ByteBuffer zip = ByteBuffer.allocate((int) total).order(ByteOrder.LITTLE_ENDIAN);
        for (Packed entry : entries) {
            describe(entry, zip.putInt(0x04034b50)).put(entry.name).put(entry.data);
        }
        int directory = zip.position();
        int offset = 0;
        for (Packed entry : entries) {
            describe(entry, zip.putInt(0x02014b50).putShort(VERSION));
            zip.putShort((short) 0).putInt(0).putInt(0).putInt(offset).put(entry.name);
            offset += LOCAL_HEADER + entry.name.length + entry.data.length;
        }
        int directorySize = zip.position() - directory;
        short count = (short) entries.size();
        zip.putInt(0x06054b50).putInt(0).putShort(count).putShort(count);
        return zip.putInt(directorySize).putInt(directory).putShort((short) 0).array();
    }

    private static ByteBuffer describe(Packed entry, ByteBuffer zip) {
        zip.putShort(VERSION).putShort(UTF8_NAMES).putShort(DEFLATED).putInt(FIRST_OF_JANUARY_1980);
        zip.putInt(entry.crc).putInt(entry.data.length).putInt(entry.size);
        return zip.putShort((short) entry.name.length).putShort((short) 0);
    }
}
