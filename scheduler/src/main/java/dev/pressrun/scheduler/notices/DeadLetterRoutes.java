package dev.pressrun.scheduler.notices;

import dev.pressrun.scheduler.http.Api;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class DeadLetterRoutes {
    private final DeadLetters deadLetters;

    record DeadLetterList(List<DeadLetter> deadLetters) {}

    DeadLetterRoutes(DeadLetters deadLetters) {
        this.deadLetters = deadLetters;
    }

    @Operation(summary = "List what was given up, the newest first")
    @GetMapping(Api.ROOT + "/dead-letters")
    DeadLetterList listDeadLetters(
            @RequestParam(defaultValue = "50") int limit, @RequestParam(required = false) @Nullable Long before) {
        return new DeadLetterList(deadLetters.newest(Api.page(limit), before == null ? Long.MAX_VALUE : before));
    }
}
