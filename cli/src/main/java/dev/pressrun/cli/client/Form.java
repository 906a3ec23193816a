package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.bundle.TemplateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A multipart/form-data body. Files are streamed, not held. */
final class Form {
    private final String boundary = UUID.randomUUID().toString();
    private final List<BodyPublisher> pieces = new ArrayList<>();

    /** Sends a template with what lies beside it, less the run's own records and output folder. */
    void template(Path template, List<Path> runFiles) {
        template(TemplateFiles.open(template), runFiles);
    }

    void template(TemplateFiles template, List<Path> runFiles) {
        TemplateFiles files = template.freeze(runFiles);
        file("template", files.name(), BodyPublishers.ofByteArray(files.toArchive()));
    }

    void file(String part, Path file) throws IOException {
        if (file.toString().equals("-")) {
            file(part, "standard input", BodyPublishers.ofInputStream(() -> System.in));
            return;
        }
        if (Files.isDirectory(file)) {
            throw new Refusal(file + " is a folder, where a file is needed.");
        }
        InputStream content = Files.newInputStream(file);
        String name = file.getFileName().toString();
        if (Files.isRegularFile(file)) {
            content.close();
            file(part, name, BodyPublishers.ofFile(file));
        } else {
            // A pipe has no length, and can be opened only once.
            file(part, name, BodyPublishers.ofInputStream(() -> content));
        }
    }

    void json(String part, Object value) {
        add("name=\"" + part + "\"", "application/json", BodyPublishers.ofByteArray(Api.JSON.writeValueAsBytes(value)));
    }

    private void file(String part, String fileName, BodyPublisher content) {
        String quotable = fileName.replaceAll("[\"\\\\\\p{Cntrl}]", "_");
        add("name=\"" + part + "\"; filename=\"" + quotable + "\"", "application/octet-stream", content);
    }

    private void add(String names, String type, BodyPublisher content) {
        pieces.add(BodyPublishers.ofString("--" + boundary + "\r\nContent-Disposition: form-data; " + names
                + "\r\nContent-Type: " + type + "\r\n\r\n"));
        pieces.add(content);
        pieces.add(BodyPublishers.ofString("\r\n"));
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher body() {
        List<BodyPublisher> all = new ArrayList<>(pieces);
        all.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        return BodyPublishers.concat(all.toArray(BodyPublisher[]::new));
    }
}
