package dev.skerry.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import dev.skerry.run.Progress;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.study.Studies;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.slf4j.LoggerFactory;

/** Whatever a client sends, it gets an answer or a refusal, and the server goes on. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class AnyRequestTest {
    private static final String SECRET = "0123456789abcdef";
    private static final String BEARER = "Authorization: Bearer " + SECRET + "\r\n";
    private static final int HUNG_MILLIS = 120_000;
    private static final List<String> TRACES = new CopyOnWriteArrayList<>();
    private static final AppenderBase<ILoggingEvent> LOG = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            IThrowableProxy thrown = event.getThrowableProxy();
            // Akka throws at an HTTP/1.0 request in chunks, which a run's log leaves out: see CompareProcessTest.
            if (thrown != null && !String.valueOf(thrown.getMessage()).endsWith("must not have a chunked entity")) {
                TRACES.add(event.getFormattedMessage());
            }
        }
    };

    private static SoloCluster cluster;
    private static WebServer server;

    @BeforeContainer
    static void serve() {
        cluster = SoloCluster.start();
        server = WebServer.start(
                cluster.system(),
                Endpoint.of("0", false, Settings.defaults(), Map.of(Token.VARIABLE, SECRET)),
                Watched.run(Studies.line("peak", "maximize"), RunSettings.defaults(), List.of(), () -> Progress.NONE));
        LOG.start();
        rootLogger().addAppender(LOG);
    }

    @AfterContainer
    static void stop() {
        rootLogger().detachAppender(LOG);
        server.close();
        cluster.close();
    }

    @Property(tries = 300, seed = "1")
    void aWholeRequestIsAnsweredOrRefused(@ForAll("requests") String request) throws IOException {
        String reply = exchange(request, false);

        // 501 and 505 refuse a method and a version.
        assertThat(reply).matches("(?s)HTTP/1\\.[01] ([1-4]\\d\\d|501|505) .*");
        assertClean(request, reply);
    }

    @Property(tries = 150, seed = "2")
    void aGarbledRequestHarmsNobodyElse(
            @ForAll("requests") String request,
            @ForAll @IntRange(max = 150) int place,
            @ForAll("noise") String noise,
            @ForAll boolean cut)
            throws IOException {
        int at = place % request.length();
        String garbled = request.substring(0, at) + noise + (cut ? "" : request.substring(at));
        try {
            assertClean(request, exchange(garbled, true));
        } catch (SocketException reset) {
            // A server that refuses a request before it has read all of it hangs up.
        }

        assertThat(exchange(
                        "GET /api/run HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + BEARER + "\r\n", false))
                .startsWith("HTTP/1.1 200");
        assertThat(TRACES).isEmpty();
    }

    @Provide
    Arbitrary<String> requests() {
        Arbitrary<String> method = Arbitraries.oneOf(
                Arbitraries.just("GET"),
                Arbitraries.of("HEAD", "POST", "PUT", "DELETE", "OPTIONS", "TRACE", "CONNECT", "get", "BREW"));
        Arbitrary<String> route = Arbitraries.of(
                "/",
                "/alive",
                "/metrics",
                "/api/run",
                "/api/view",
                "/api/detail",
                "/cluster",
                "/cluster/members",
                "/cluster/members/",
                "/cluster/shards/",
                "/cluster/domain-events",
                "*",
                "");
        Arbitrary<String> tail = Arbitraries.of(
                        "/", "..", "?", "x", "=", "&", "%", "%2F", "%00", "%ff", "#", "@", ":", "[", "\u00e9",
                        "?type=x")
                .list()
                .ofMaxSize(3)
                .map(parts -> String.join("", parts));
        Arbitrary<String> version =
                Arbitraries.frequency(Tuple.of(9, "HTTP/1.1"), Tuple.of(1, "HTTP/1.0"), Tuple.of(1, "HTTP/9"));
        Arbitrary<String> host = Arbitraries.frequency(
                Tuple.of(9, "Host: localhost\r\n"),
                Tuple.of(1, ""),
                Tuple.of(1, "Host: [\r\n"),
                Tuple.of(1, "Host:\r\n"));
        Arbitrary<String> headers = Arbitraries.of(
                        "Accept: image/png",
                        "Accept: ;;",
                        "Accept-Encoding: gzip;q=x",
                        "Authorization: \u00ff",
                        "Authorization:",
                        "Content-Length: -1",
                        "Content-Length: 0",
                        "Content-Length: 99999999999999999999",
                        "Content-Type: /",
                        "Expect: more",
                        "Range: bytes=9-1",
                        "Transfer-Encoding: odd",
                        "Upgrade: websocket",
                        "no colon")
                .map(header -> header + "\r\n")
                .list()
                .ofMaxSize(2)
                .map(lines -> String.join("", lines));
        return Combinators.combine(method, route, tail, version, host, headers, Arbitraries.of(BEARER, BEARER, ""))
                .as((verb, path, rest, protocol, name, others, token) -> verb + " " + path + rest + " " + protocol
                        + "\r\n" + name + token + others + "Connection: close\r\n\r\n");
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.oneOf(
                Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(8),
                Arbitraries.of(
                        "\r\n",
                        "\r\n\r\n",
                        "x".repeat(100_000),
                        "a: b\r\n".repeat(1000),
                        "\r\nContent-Length: 2000000000\r\n\r\n",
                        "\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"));
    }

    private static void assertClean(String request, String reply) {
        assertThat(reply).doesNotContain("Exception", "\tat ");
        if (!request.contains(SECRET)) {
            assertThat(reply).doesNotContain("peak", "skerry_", "selfNode");
        }
        assertThat(TRACES).isEmpty();
    }

    private static String exchange(String request, boolean hangUp) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.uri().getPort())) {
            socket.setSoTimeout(HUNG_MILLIS);
            socket.getOutputStream().write(request.getBytes(ISO_8859_1));
            if (hangUp) {
                socket.shutdownOutput();
            }
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    private static Logger rootLogger() {
        return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    }
}
