package dev.pressrun.engine.compose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.docx.Outline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {

    private static List<Outline> firstRecordOf(String example, String records) throws IOException {
        Path folder = Path.of("..", "examples", example);
        return new Folder(folder)
                .files(Files.readAllLines(folder.resolve(records)).get(0)).values().stream()
                        .map(Outline::of)
                        .toList();
    }

    @Test
    void theInvoiceAddsUpAndCarriesItsCode() throws IOException {
        Outline invoice = firstRecordOf("invoice", "invoices.jsonl").get(0);
        assertThat(invoice.lines())
                .contains(
                        "Window poster, A1|4|€18.50|€74.00",
                        "|Subtotal|€589.00",
                        "|VAT at 21%|€123.69",
                        "|Total due|€712.69")
                .anyMatch(line -> line.endsWith("Due/10 February 2027"))
                .anyMatch(line -> line.startsWith("<picture>|How to pay"));
    }

    @Test
    void theAgreementTakesInItsClausesAndRefersToItsAppendices() throws IOException {
        List<Outline> documents = firstRecordOf("agreement", "clients.jsonl");
        assertThat(documents.get(0).lines())
                .contains("Personal data", "B.1\tResponse times")
                .anyMatch(line -> line.startsWith("The Client pays £1,007.00 a month, made up as in Appendix A."))
                .anyMatch(line -> line.endsWith("/Practice director"));
        assertThat(documents.stream().skip(1).map(appendix -> appendix.lines().get(0)))
                .containsExactly(
                        "Appendix A: Systems and prices", "Appendix B: Service levels", "Appendix B.1: Response times");
    }
}
