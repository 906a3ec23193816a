package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.StoredZip;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestWriter;
import dev.pressrun.engine.pdf.PrintFile;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.jobs.Accounts;
import dev.pressrun.scheduler.runs.Run;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.stereotype.Component;

/** Streams what a run has made to a caller. */
@Component
public final class Downloads {
    private final ObjectStore store;
    private final Accounts accounts;
    private final Documents documents;

    Downloads(ObjectStore store, Accounts accounts, Documents documents) {
        this.store = store;
        this.accounts = accounts;
        this.documents = documents;
    }

    /** Sends the document of an ended run of one record, or a zip if it gave several; a failure is thrown. */
    public void ofOneRecord(Run run, HttpServletResponse response) throws IOException {
        if (run.error() != null) {
            throw new ProblemException(Code.DATA_UNUSABLE, run.error());
        }
        ManifestEntry entry = accounts.of(run.id()).iterator().next().entries().get(0);
        if (entry.status() == ManifestEntry.Status.FAILED) {
            throw new ProblemException(entry.problems());
        }
        switch (entry.files().size()) {
            case 0 -> response.setStatus(HttpStatus.NO_CONTENT.value());
            case 1 -> one(run, entry.files().get(0).path(), response);
            default -> all(run, response);
        }
    }

    void manifest(Run run, HttpServletResponse response) throws IOException {
        try (InputStream manifest = openManifest(run)) {
            manifest.transferTo(start(ManifestWriter.FILE_NAME, "text/csv;charset=utf-8", response));
        }
    }

    void all(Run run, HttpServletResponse response) throws IOException {
        openManifest(run).close();
        StoredZip zip =
                new StoredZip(new BufferedOutputStream(start(run.id() + ".zip", "application/zip", response), 1 << 16));
        try {
            documents.each(run.id(), file -> true, (record, file, content) -> zip.add(file.path(), content));
        } catch (IllegalStateException | CompletionException e) {
            // Once the answer has begun it is the web server that logs this, and documents' names hold records' values.
            throw response.isCommitted()
                    ? new IllegalStateException("the download of run " + run.id() + " broke off", Faults.redacted(e))
                    : e;
        }
        String print = Keys.print(run.id());
        for (String key : store.list(print)) {
            try (InputStream content = store.open(key).orElseThrow()) {
                zip.add(PrintFile.FOLDER + key.substring(print.length()), content);
            }
        }
        try (InputStream manifest = openManifest(run)) {
            zip.add(ManifestWriter.FILE_NAME, manifest);
        }
        zip.finish();
    }

    void one(Run run, String path, HttpServletResponse response) throws IOException {
        String name = Names.file(path, "document");
        String type = MediaTypeFactory.getMediaType(name)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString();
        try (InputStream content =
                find(run, path).orElseThrow(() -> Refusal.unknown("run " + run.id() + " has no output " + path))) {
            content.transferTo(start(name, type, response));
        }
    }

    public Optional<InputStream> find(Run run, String path) throws IOException {
        if (!Keys.isPlainPath(path)) {
            return Optional.empty();
        }
        Optional<InputStream> single = store.open(Keys.file(run.id(), path));
        if (single.isEmpty() && path.startsWith(PrintFile.FOLDER)) {
            single = store.open(PrintFiles.key(run.id(), path));
        }
        if (single.isPresent() || !run.plan().options().zip()) {
            return single;
        }
        List<InputStream> found = new ArrayList<>();
        documents.each(
                run.requireEnded().id(),
                file -> file.path().equals(path),
                (record, file, content) -> found.add(new ByteArrayInputStream(content)));
        return found.stream().findFirst();
    }

    private InputStream openManifest(Run run) {
        return store.open(Keys.manifest(run.requireEnded().id()))
                .orElseThrow(() -> Refusal.unknown("run " + run.id() + " has no manifest"));
    }

    /** As an attachment, so that an HTML document never runs with this server's origin. */
    private static OutputStream start(String name, String type, HttpServletResponse response) throws IOException {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(name, StandardCharsets.UTF_8)
                        .build()
                        .toString());
        return response.getOutputStream();
    }
}
