package dev.pressrun.scheduler.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.opc.Zip;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Checks templates, keeps them in the bucket under their hash, and compiles them for reading records. */
@Component
public final class TemplateStore {
    private static final int KILOBYTE = 1024;
    private static final long CACHED_KILOBYTES = 32L * KILOBYTE;

    /** The engine's own limit, checked before the file is read into memory. */
    private static final int LONGEST_UPLOAD = 100 * KILOBYTE * KILOBYTE;

    private final Engine engine;
    private final ObjectStore store;
    private final Cache<Key, Compiled> compiled = Caffeine.newBuilder()
            .maximumWeight(CACHED_KILOBYTES)
            .weigher((Key key, Compiled value) -> (int) (value.template().weight() / KILOBYTE) + 1)
            .build();

    private record Key(String version, RunOptions options) {}

    /**
     * A template, with two hints at what a document costs.
     *
     * @param bytes of its stored files, which a document will roughly have
     * @param bodyBytes of its body's markup, which grow with its pages
     */
    public record Compiled(Template template, int bytes, int bodyBytes) {}

    TemplateStore(Engine engine, ObjectStore store) {
        this.engine = engine;
        this.store = store;
    }

    public static TemplateFiles uploaded(MultipartFile file) throws IOException {
        String name = Names.file(file.getOriginalFilename(), "template");
        requireBearable(name, file.getSize());
        return TemplateFiles.of(name, file.getBytes());
    }

    /** A template that the caller has put into the bucket. */
    public TemplateFiles atKey(String key) {
        requireBearable(
                key,
                store.size(Names.inputKey(key))
                        .orElseThrow(
                                () -> new ProblemException(Code.TEMPLATE_UNUSABLE, key + " is not in the bucket")));
        return TemplateFiles.of(Names.file(key, "template"), store.require(key));
    }

    /** Stores a template unless {@code inspect} finds a problem in it. A version is converted only the first time. */
    public TemplateRef accept(TemplateFiles files, RunOptions options) {
        String key = Keys.template(files.hash());
        Optional<TemplateFiles> known = store.read(key).map(TemplateFiles::fromArchive);
        TemplateFiles prepared = known.orElseGet(() -> engine.prepare(files));
        engine.check(prepared, options);
        if (known.isEmpty()) {
            store.putIfAbsent(key, prepared.toArchive(), "application/zip");
        }
        return new TemplateRef(files.name(), files.hash());
    }

    public Compiled compile(TemplateRef template, RunOptions options) {
        Compiled timeless = compiled.get(
                new Key(template.version(), options.toBuilder().now(null).build()), key -> {
                    byte[] archive = archive(key.version());
                    TemplateFiles files = TemplateFiles.fromArchive(archive);
                    return new Compiled(engine.compile(files, key.options()), archive.length, bodyBytes(files));
                });
        ZonedDateTime now = options.now();
        return now == null
                ? timeless
                : new Compiled(timeless.template().at(now), timeless.bytes(), timeless.bodyBytes());
    }

    public Inspection inspect(TemplateFiles files, RunOptions options) {
        return engine.inspect(files, options);
    }

    public Inspection inspect(String version, RunOptions options) {
        return inspect(TemplateFiles.fromArchive(archive(version)), options);
    }

    public byte[] archive(String version) {
        return store.require(Keys.template(version));
    }

    private static int bodyBytes(TemplateFiles files) {
        byte[] body =
                files.isText() ? files.document() : Zip.read(files.document()).get("word/document.xml");
        return body == null ? 0 : body.length;
    }

    private static void requireBearable(String name, long bytes) {
        if (bytes > LONGEST_UPLOAD) {
            throw Refusal.tooLarge(name + " is larger than the 100 MiB that a template may have");
        }
    }
}
