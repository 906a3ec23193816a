package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.outputs.Downloads;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunView;
import dev.pressrun.scheduler.runs.Runs;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/console/runs/{id}/records")
final class DocumentPages {

    private static final int MOST_PAGES = 6;

    private final Pages pages;
    private final Runs runs;
    private final RunRecords records;
    private final Downloads downloads;

    DocumentPages(Pages pages, Runs runs, RunRecords records, Downloads downloads) {
        this.pages = pages;
        this.runs = runs;
        this.records = records;
        this.downloads = downloads;
    }

    @GetMapping
    ResponseEntity<String> search(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "0") long after) {
        Run run = runs.get(id);
        return pages.page("documents", "Documents")
                .with("run", RunView.of(run))
                .with("q", q)
                .with("matches", records.search(run, q, after))
                .whole();
    }

    @GetMapping("/{number}")
    ResponseEntity<String> record(@PathVariable String id, @PathVariable long number) throws IOException {
        Run run = runs.get(id);
        RunRecords.Found found =
                records.find(run, number).orElseThrow(() -> Refusal.unknown("run " + id + " has no record " + number));
        // The documents of a zipped run can be read only once it has ended.
        boolean readable = run.ended() || !run.plan().options().zip();
        List<PdfPicture> pictures = new ArrayList<>();
        for (RunRecords.Output file : found.files()) {
            int room = MOST_PAGES
                    - pictures.stream()
                            .mapToInt(picture -> picture.sheets().size())
                            .sum();
            if (file.pdf() && readable && room > 0) {
                try (InputStream pdf =
                        downloads.find(run, file.path()).orElseThrow(() -> Refusal.unknown(file.path() + " is gone"))) {
                    pictures.add(PdfPicture.of(file.path(), pdf.readAllBytes(), room));
                }
            }
        }
        return pages.page("record", "Record " + number)
                .with("run", RunView.of(run))
                .with("found", found)
                .with("pictures", pictures)
                .whole();
    }
}
