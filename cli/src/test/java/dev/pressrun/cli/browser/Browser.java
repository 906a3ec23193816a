package dev.pressrun.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Both programs are named outright, so Selenium looks nothing up. */
final class Browser implements AutoCloseable {

    private static final int MOST_TABS = 120;

    final ChromeDriver driver;

    private final String site;
    private final Path downloads;

    Browser(String site, Path folder) throws IOException {
        this.site = site;
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--lang=en-US",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1280,900",
                        "--hide-scrollbars",
                        "--user-data-dir=" + folder.resolve("profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of("download.default_directory", downloads.toString(), "credentials_enable_service", false));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(names[0] + " is not on the PATH; run scripts/setup --tests"));
    }

    static <T> T soon(String what, Callable<T> look, Predicate<T> done) {
        return Awaitility.await(what)
                .atMost(Duration.ofSeconds(90))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(look, done);
    }

    void open(String path) {
        driver.get(site + path);
    }

    String path() {
        return URI.create(driver.getCurrentUrl()).getPath();
    }

    void signIn(String key) {
        open("/console/sign-in");
        leaving(() -> find("[name=key]").sendKeys(key, Keys.ENTER));
    }

    WebElement find(String css) {
        return soon(css, () -> driver.findElement(By.cssSelector(css)), Objects::nonNull);
    }

    List<String> texts(String css) {
        return ((List<?>) driver.executeScript(
                        "return [...document.querySelectorAll(arguments[0])].map(e => (e.innerText ?? e.textContent).trim())",
                        css))
                .stream().map(String::valueOf).toList();
    }

    String text(String css) {
        return String.join("\n", texts(css));
    }

    /** Waits without reloading, so what comes is the page's own live update. */
    void awaitText(String css, String part) {
        soon(css + " with " + part, () -> text(css), text -> text.contains(part));
    }

    /** Reaches a link or a button by the Tab key alone, and presses Enter on it. */
    void press(String label) {
        for (int i = 0; i < MOST_TABS; i++) {
            new Actions(driver).sendKeys(Keys.TAB).perform();
            if (label.equals(driver.executeScript("return document.activeElement.innerText.trim()"))) {
                new Actions(driver).sendKeys(Keys.ENTER).perform();
                return;
            }
        }
        throw new AssertionError("the Tab key does not reach " + label + " in:\n" + text("main"));
    }

    /** As {@link #press}, and waits for the page that it leads to. */
    void follow(String label) {
        leaving(() -> press(label));
    }

    void leaving(Runnable action) {
        driver.executeScript("window.left = true");
        action.run();
        soon(
                "the next page",
                () -> driver.executeScript("return !window.left && document.readyState === 'complete'"),
                Boolean.TRUE::equals);
    }

    byte[] download(String label, String fileName) throws IOException {
        press(label);
        Path file = downloads.resolve(fileName);
        soon(fileName, () -> Files.exists(file) && Files.size(file) > 0, Boolean::booleanValue);
        byte[] content = Files.readAllBytes(file);
        Files.delete(file);
        return content;
    }

    /**
     * Holds the page to what all must meet, wide and at a telephone's width. With {@code -Dscreenshots=FOLDER}, it is also
     * saved there.
     */
    void look(String name) throws IOException {
        assertThat(driver.executeScript("""
                return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
                    .filter(e => !e.labels.length && !e.ariaLabel).map(e => e.outerHTML).join()""")).as("inputs without a label").isEqualTo("");
        assertThat(texts("main script, main style, main [onerror], #injected"))
                .as("markup from data")
                .isEmpty();
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll().stream().map(LogEntry::getMessage))
                .noneMatch(line -> line.contains("Content Security Policy")
                        || line.contains("Uncaught")
                        || line.contains("/assets/"));
        for (int width : List.of(375, 1280)) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 860, "deviceScaleFactor", 1, "mobile", false));
            save(name + "-" + width + ".png", width);
            assertThat(driver.executeScript("return document.documentElement.scrollWidth"))
                    .as("the width of " + name)
                    .isEqualTo((long) width);
        }
    }

    private void save(String file, int width) throws IOException {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            Object height = driver.executeScript("return Math.ceil(document.body.getBoundingClientRect().height)");
            Object png = driver.executeCdpCommand(
                            "Page.captureScreenshot",
                            Map.of(
                                    "captureBeyondViewport",
                                    true,
                                    "clip",
                                    Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1)))
                    .get("data");
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(file),
                    Base64.getDecoder().decode((String) png));
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
