package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A comparison over two real processes. */
@Timeout(240)
class CompareProcessTest {
    private static final String SECRET = "not-for-any-log-or-folder";
    private static final String STUDY =
            "compare three-bar --runs 40 --analyses 300 --seed 1 --arm alone=braked --arm team=de,vps";

    @TempDir
    private Path temporary;

    @Test
    void aStudyOnTwoNodesThatIsKilledResumesToTheUndisturbedResult() throws Exception {
        Path killed = temporary.resolve("killed");
        Path token = Files.writeString(temporary.resolve("token"), SECRET);
        try (Processes processes = new Processes(temporary, "-XX:TieredStopAtLevel=1")) {
            processes.brake(true);
            Processes.Child coordinator = processes.start(
                    STUDY + " --out killed --workers 1 --min-nodes 2 --listen 0 --http 0 --set http.token-file=token");
            URI http = URI.create(printedAfter(coordinator, "Dashboard: "));
            assertThat(get(http.resolve("api/run"), SECRET + "x").statusCode()).isEqualTo(401);
            assertThat(get(http.resolve("api/run"), SECRET).body()).contains("\"waiting\"", "\"runsPlanned\" : 80");
            assertThat(get(http.resolve("metrics"), SECRET).body()).contains("skerry_study_runs_planned 80.0");
            sendChunksInOldHttp(http);
            processes.start("node --workers 1 --join " + printedAfter(coordinator, "--join "));
            // The first run is dealt to the node, so once that is stored, both have had a part.
            while (!Files.exists(killed.resolve("runs/1-1-1.json"))) {
                assertThat(coordinator.process().isAlive())
                        .as(coordinator.errors())
                        .isTrue();
                Thread.sleep(20);
            }
            coordinator.kill();
            List<Path> kept = stored(killed);
            for (Path file : kept) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            }
            processes.brake(false);

            Processes.Child resumed = processes.start("resume killed --json");
            Processes.Child whole = processes.start(STUDY + " --out whole --json");

            assertThat(resumed.result()).isEqualTo(whole.result());
            assertThat(kept)
                    .hasSizeLessThan(80)
                    .allMatch(file -> file.toFile().lastModified() == 0, "not written again");
        }

        assertThat(killed.resolve("skerry.log"))
                .content()
                .contains("joined", "it had a wrong token")
                .doesNotContain("chunked");
        try (Stream<Path> files = Files.walk(temporary)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.equals(token)))
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.ISO_8859_1)
                            .doesNotContain(SECRET));
        }
    }

    private static String printedAfter(Processes.Child child, String text) {
        child.awaitLines(text, 1);
        return child.errors().split(text, 2)[1].lines().findFirst().orElseThrow();
    }

    private static void sendChunksInOldHttp(URI server) throws IOException {
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String request = "POST / HTTP/1.0\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readAllBytes())
                    .asString(StandardCharsets.US_ASCII)
                    .startsWith("HTTP/1.1 500");
        }
    }

    private static List<Path> stored(Path study) throws IOException {
        try (Stream<Path> files = Files.list(study.resolve("runs"))) {
            return files.filter(file -> file.toString().endsWith(".json")).toList();
        }
    }

    private static HttpResponse<String> get(URI uri, String token) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Authorization", "Bearer " + token)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }
}
