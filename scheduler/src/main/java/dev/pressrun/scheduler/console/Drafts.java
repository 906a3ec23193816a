package dev.pressrun.scheduler.console;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.templates.TemplateRef;
import dev.pressrun.scheduler.templates.TemplateStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Uploads that wait in the bucket, where every scheduler finds them, until their run is confirmed or a day has passed. */
@Component
final class Drafts {

    private static final Duration KEPT = Duration.ofDays(1);
    private static final Pattern ID = Pattern.compile("(\\d{1,12})-[0-9a-f-]{36}");
    private static final int VERSION = 1;

    private final ObjectStore store;
    private final TemplateStore templates;

    /** Its id begins with the second in which it was made. */
    record Draft(int version, String id, TemplateRef template, String data, RunOptions options) {

        String dataKey() {
            return Keys.DRAFTS + id + "/data";
        }
    }

    Drafts(ObjectStore store, TemplateStore templates) {
        this.store = store;
        this.templates = templates;
    }

    /** A browser sends an empty part for a file that was not chosen. */
    static @Nullable MultipartFile chosen(@Nullable MultipartFile file) {
        return file == null || Names.file(file.getOriginalFilename(), "").isEmpty() ? null : file;
    }

    Draft create(TemplateRef template, MultipartFile data, RunOptions options) {
        Draft draft = new Draft(VERSION, newId(), template, Names.file(data.getOriginalFilename(), "data"), options);
        try (Spool spool = Spool.of(out -> {
            try (InputStream in = data.getInputStream()) {
                in.transferTo(out);
            }
        })) {
            store.put(draft.dataKey(), spool, MediaType.APPLICATION_OCTET_STREAM_VALUE);
        }
        return save(draft);
    }

    /** A draft like an earlier run, but for the files that are given. */
    Draft again(Run run, @Nullable MultipartFile template, @Nullable MultipartFile data) throws IOException {
        RunOptions options = run.plan().options().toBuilder().now(null).build();
        TemplateRef stored =
                template == null ? run.plan().template() : templates.accept(TemplateStore.uploaded(template), options);
        if (data != null) {
            return create(stored, data, options);
        }
        Draft draft = new Draft(VERSION, newId(), stored, run.data(), options);
        if (!store.copy(Keys.data(run.id()), draft.dataKey())) {
            throw Refusal.conflict("run " + run.id() + " has no file of records; choose one to retry it with");
        }
        return save(draft);
    }

    Draft get(String id) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(known -> store.read(key(known)))
                .map(json -> Json.stored(new String(json, StandardCharsets.UTF_8), Draft.class))
                .filter(draft -> draft.version() == VERSION)
                .orElseThrow(() -> Refusal.unknown("there is no such upload; one is kept for a day"));
    }

    Draft change(Draft draft, RunOptions options) {
        return save(new Draft(VERSION, draft.id(), draft.template(), draft.data(), options));
    }

    RecordSource records(Draft draft) {
        return RecordSource.stream(
                draft.data(),
                store.open(draft.dataKey()).orElseThrow(() -> Refusal.unknown(draft.data() + " is gone")));
    }

    @Bean
    Duty expiringDrafts() {
        return Duty.every(Duration.ofHours(1), "drafts", () -> {
            long oldest = Instant.now().minus(KEPT).getEpochSecond();
            store.delete(store.list(Keys.DRAFTS).stream()
                    .filter(key -> {
                        Matcher id = ID.matcher(key.substring(Keys.DRAFTS.length()));
                        return id.lookingAt() && Long.parseLong(id.group(1)) < oldest;
                    })
                    .toList());
        });
    }

    private Draft save(Draft draft) {
        store.put(
                key(draft.id()), Json.write(draft).getBytes(StandardCharsets.UTF_8), MediaType.APPLICATION_JSON_VALUE);
        return draft;
    }

    private static String key(String id) {
        return Keys.DRAFTS + id + "/draft.json";
    }

    private static String newId() {
        return Instant.now().getEpochSecond() + "-" + UUID.randomUUID();
    }
}
