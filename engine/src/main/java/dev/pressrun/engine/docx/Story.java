package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.opc.Packer;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import org.jspecify.annotations.Nullable;

/** One part of one document, while it is being written. */
final class Story {
    private static final byte[] RUN_END = "</w:t></w:r>".getBytes(UTF_8);
    private static final int SPILL_AT = 256 << 10;
    /** Word opens nothing larger. */
    private static final int MAX_MB = 512;

    final Document document;
    final String part;
    final Frames frames = new Frames(this);
    final Ranges ranges = new Ranges(this);
    private final Bytes out = new Bytes();
    private @Nullable RunFormat openRun;
    private @Nullable Packer spilled;

    Story(Document document, String part) {
        this.document = document;
        this.part = part;
    }

    /** The output, between runs. */
    Bytes raw() {
        if (openRun != null) {
            out.append(RUN_END);
            openRun = null;
        }
        return out;
    }

    /** The output, inside the text of a run of the slot's format. */
    Bytes run(RunSlot slot, boolean visible) {
        frames.text(slot.parent(), visible);
        if (openRun != slot.format()) {
            raw().append(slot.format().start);
            openRun = slot.format();
        }
        return out;
    }

    /** The id by which this part refers to a resource. */
    String link(Resource resource) {
        return document.parcel.link(part, resource);
    }

    /** Compresses what is settled, so that a long document takes little memory. */
    void relieve() {
        if (out.size() > SPILL_AT && frames.settled()) {
            spill();
        }
    }

    private Packer spill() {
        Packer packer = spilled == null ? Packer.quick() : spilled;
        spilled = packer;
        packer.add(out.array(), out.size());
        out.truncate(0);
        if (packer.size() > MAX_MB << 20) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED, "the document grows past the limit of " + MAX_MB + " MB of XML");
        }
        return packer;
    }

    /** Hands the finished part to the document. */
    void store() {
        if (spilled == null && out.size() <= SPILL_AT) {
            document.parcel.put(part, out.toArray());
            return;
        }
        try (Packer packer = spill()) {
            document.parcel.put(part, packer.finish(part));
        }
    }
}
