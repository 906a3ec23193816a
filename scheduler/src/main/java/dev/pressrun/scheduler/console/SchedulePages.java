package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.schedules.Schedule;
import dev.pressrun.scheduler.schedules.Schedules;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/console/schedules")
final class SchedulePages {

    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.US);
    private static final int FIRINGS = 4;

    private final Pages pages;
    private final Schedules schedules;

    private record Shown(Schedule schedule, List<Wording.Moment> next, List<Past> past) {}

    private record Past(
            Wording.Moment due,
            String state,
            String tone,
            @Nullable String run) {}

    SchedulePages(Pages pages, Schedules schedules) {
        this.pages = pages;
        this.schedules = schedules;
    }

    @GetMapping
    ResponseEntity<String> all() {
        return pages.page("schedules", "Schedules")
                .with(
                        "schedules",
                        schedules.all().stream()
                                .map(schedule -> shown(schedules.get(schedule.name())))
                                .toList())
                .with("live", true)
                .whole();
    }

    @PostMapping("/{name}/pause")
    ResponseEntity<String> pause(@PathVariable String name) {
        schedules.pause(name);
        return pages.redirect("/console/schedules");
    }

    @PostMapping("/{name}/resume")
    ResponseEntity<String> resume(@PathVariable String name) {
        schedules.resume(name);
        return pages.redirect("/console/schedules");
    }

    private static Shown shown(Schedule schedule) {
        return new Shown(
                schedule,
                schedule.upcoming(FIRINGS).stream()
                        .map(time -> new Wording.Moment(
                                Wording.moment(time.toInstant()).relative(), LOCAL.format(time)))
                        .toList(),
                schedule.firings().stream()
                        .limit(FIRINGS)
                        .map(SchedulePages::past)
                        .toList());
    }

    private static Past past(Schedule.Firing firing) {
        String state = Objects.requireNonNullElse(firing.state(), firing.outcome());
        return new Past(
                Wording.moment(firing.dueAt()),
                state,
                RunSummary.tone(state),
                firing.state() == null ? null : firing.run());
    }
}
