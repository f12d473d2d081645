package dev.skerry.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import dev.skerry.cluster.Network;
import dev.skerry.cluster.Pool;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.island.Plan;
import dev.skerry.island.Search;
import dev.skerry.report.Browser;
import dev.skerry.run.RunResult;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.study.Studies;
import dev.skerry.study.Study;
import dev.skerry.study.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The dashboard of a real search that is going on, in a real browser. */
class DashboardBrowserTest {
    private static final String SECRET = "correct-horse-battery";
    private static final Config CONFIG = Settings.with(Settings.defaults(), "http.refresh", "200ms");

    private static Browser browser;
    private static Pool pool;
    private static Search search;
    private static Watched watched;

    @BeforeAll
    static void searchForAnHour() throws IOException {
        browser = Browser.start();
        pool = Pool.founding(Network.solitary(CONFIG), false, notice -> {});
        LoadedProblem problem = ProblemFiles.load("truss-200");
        RunSettings settings =
                RunSettings.defaults().with("run.islands", "de,vps").with("run.time", "1h");
        search = pool.start(problem, Plan.of(problem.problem(), settings, 1));
        watched = Watched.run(problem, settings, List.of("skerry", "run"), search::progress);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            pool.close();
        }
    }

    @Test
    void itFollowsTheSearchThroughAReloadAndALostConnection() {
        int port;
        try (WebServer server = serve(0, watched)) {
            port = server.uri().getPort();
            browser.open(server.uri().resolve("#token=" + SECRET));
            browser.await("the structure", () -> browser.count(".member") == 200);
            awaitProgress();

            assertThat(browser.driver().getCurrentUrl()).doesNotContain(SECRET);
            assertThat(browser.text(".tiles")).contains("Throughput", "Time left", "min");
            assertThat(browser.text("#nodes")).contains(pool.engine().node());
            assertThat(browser.text("#islands"))
                    .containsSubsequence(
                            "de", pool.engine().node(), "vps", pool.engine().node());

            browser.driver().navigate().refresh();
            browser.awaitDrawn();
            assertThat(browser.count(".member")).isEqualTo(200);
            assertThat(browser.errors()).isEmpty();
        }

        browser.await(
                "the loss to be noticed", () -> browser.text("#connection").contains("No connection"));
        assertThat(browser.count(".member")).isEqualTo(200);

        try (WebServer server = serve(port, watched)) {
            browser.await("the connection", () -> browser.text("#connection").isEmpty());
            awaitProgress();
            assertThat(browser.errors())
                    .allMatch(error -> error.startsWith(server.uri() + "api/") && error.contains("Failed to load"));
            leave();
        }
    }

    @Test
    void itAsksForTheTokenAndShowsNothingUntilThatIsRight() {
        try (WebServer server = serve(0, watched)) {
            browser.driver().get(server.uri().toString());

            signIn("wrong");
            browser.await("the refusal", () -> browser.text("#sign-in").contains("refused"));
            assertThat(browser.count("h1")).isZero();
            signIn(SECRET);
            browser.awaitDrawn();

            assertThat(browser.text("h1")).contains("200");
            assertThat(browser.errors()).singleElement().asString().contains("401");
            leave();
        }
    }

    @Test
    void itFollowsAComparisonFromItsFirstRunToItsVerdict(@TempDir Path folder) throws InterruptedException {
        LoadedProblem line = Studies.line("line", "minimize");
        StudyFolder stored =
                StudyFolder.create(folder, Studies.plan(List.of(line), 2, "a=de", "b=vps"), List.of(line.source()));
        Study study = new Study(stored, List.of(line), warning -> {});
        try (WebServer server = serve(0, Watched.study(study, List::of))) {
            browser.open(server.uri().resolve("#token=" + SECRET));
            assertThat(browser.text("main")).contains("Waiting", "0of 4");
            holdBackDetail();

            study.run(
                    (problem, settings) -> pool.engine()
                            .start(problem.problem(), settings)
                            .ended()
                            .thenApply(
                                    end -> RunResult.assess(problem.name(), problem.problem(), settings.seed(), end)),
                    () -> 1,
                    () -> false,
                    status -> {});
            browser.await("the end", () -> browser.text(".badge").equals("Finished"));
            assertThat(browser.count("#boxes circle")).isZero();
            browser.script("window.heldDetail = null");
            browser.await("the verdict", () -> browser.text("main").contains("So few runs (2 an arm)"));

            assertThat(browser.count("#boxes circle")).isEqualTo(4);
            assertThat(browser.errors()).isEmpty();
            leave();
        }
    }

    private static WebServer serve(int port, Watched shown) {
        Endpoint endpoint = Endpoint.of(Integer.toString(port), false, CONFIG, Map.of(Token.VARIABLE, SECRET));
        return WebServer.start(pool.engine().system(), endpoint, shown);
    }

    /** The server shares a reply for a while, so a detail can be older than the view that made the page ask for it. */
    private static void holdBackDetail() {
        browser.script("""
                const real = window.fetch;
                window.fetch = (path, options) => path === "api/detail" && window.heldDetail
                    ? Promise.resolve(new Response(window.heldDetail))
                    : real(path, options);
                return real("api/detail", { headers: { Authorization: `Bearer ${arguments[0]}` } })
                    .then((reply) => reply.text())
                    .then((text) => (window.heldDetail = text));
                """, SECRET);
    }

    private static void awaitProgress() {
        String before = browser.text("#islands");
        browser.await("more analyses", () -> !browser.text("#islands").equals(before));
    }

    private static void signIn(String token) {
        browser.await("the form", () -> browser.count("#sign-in input") == 1);
        browser.find("#sign-in input").sendKeys(token, Keys.ENTER);
    }

    /** Before the server closes, or the page would log its failed requests during the next test. */
    private static void leave() {
        browser.driver().get("about:blank");
    }
}
