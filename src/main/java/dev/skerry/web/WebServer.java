package dev.skerry.web;

import static akka.http.javadsl.server.Directives.complete;
import static akka.http.javadsl.server.Directives.completeWithFuture;
import static akka.http.javadsl.server.Directives.extractRequest;
import static akka.http.javadsl.server.Directives.get;
import static akka.http.javadsl.server.Directives.reject;
import static akka.http.javadsl.server.Directives.respondWithHeaders;

import akka.actor.typed.ActorSystem;
import akka.http.javadsl.Http;
import akka.http.javadsl.ServerBinding;
import akka.http.javadsl.model.ContentType;
import akka.http.javadsl.model.ContentTypes;
import akka.http.javadsl.model.HttpHeader;
import akka.http.javadsl.model.HttpRequest;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.RawHeader;
import akka.http.javadsl.server.Route;
import akka.management.javadsl.AkkaManagement;
import dev.skerry.report.Page;
import dev.skerry.run.Json;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Serves a search, read-only, until it is closed. */
public final class WebServer implements AutoCloseable {
    /** These say nothing about the search. A probe cannot send a secret, nor can a browser that opens an address. */
    private static final Set<String> OPEN_PATHS = Set.of("/", "/alive", "/ready");

    /** Management has more, among them a stream of events that never ends. */
    private static final Set<String> MANAGEMENT_PATHS = Set.of("/alive", "/ready", "/cluster/members");

    private static final List<HttpHeader> HEADERS = List.of(
            RawHeader.create("Cache-Control", "no-store"),
            RawHeader.create("X-Content-Type-Options", "nosniff"),
            RawHeader.create("X-Frame-Options", "DENY"));
    private static final ContentType PROMETHEUS = ContentTypes.parse("text/plain; version=0.0.4; charset=utf-8");
    private static final Duration GRACE = Duration.ofMillis(200);

    private final Replies replies = new Replies();
    private final Guard guard;
    private final Route management;
    private final Map<String, Supplier<CompletionStage<HttpResponse>>> routes;
    private final Endpoint endpoint;
    private final ServerBinding binding;

    private WebServer(ActorSystem<?> system, Endpoint endpoint, Watched watched) {
        this.endpoint = endpoint;
        guard = new Guard(endpoint);
        management = AkkaManagement.get(system).getRoutes();
        Metrics metrics = new Metrics(watched, guard);
        String dashboard =
                Page.dashboard(endpoint.token().isPresent(), endpoint.refresh().toMillis());
        routes = Map.of(
                "/", replies.shared(ContentTypes.TEXT_HTML_UTF8, () -> dashboard),
                "/metrics", replies.shared(PROMETHEUS, metrics::scrape),
                "/api/run", replies.shared(ContentTypes.APPLICATION_JSON, () -> Json.write(watched.result())),
                "/api/view", replies.shared(ContentTypes.APPLICATION_JSON, () -> Page.json(watched.view())),
                "/api/detail", replies.shared(ContentTypes.APPLICATION_JSON, () -> Page.json(watched.detail())));
        binding = bind(system);
    }

    /**
     * An address that cannot be used is an {@link IllegalArgumentException}.
     *
     * @param system a cluster's, if only one of a single node
     */
    public static WebServer start(ActorSystem<?> system, Endpoint endpoint, Watched watched) {
        return new WebServer(system, endpoint, watched);
    }

    /** Of the dashboard, with the port that was really taken. */
    public URI uri() {
        String host = endpoint.address().getHostString();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + binding.localAddress().getPort() + "/");
    }

    @Override
    public void close() {
        try {
            binding.terminate(GRACE)
                    .toCompletableFuture()
                    .orTimeout(2, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException e) {
            LoggerFactory.getLogger(WebServer.class).debug("The actor system has already ended", e);
        }
        replies.close();
    }

    private ServerBinding bind(ActorSystem<?> system) {
        InetSocketAddress address = endpoint.address();
        try {
            return Http.get(system)
                    .newServerAt(address.getAddress().getHostAddress(), address.getPort())
                    .bind(respondWithHeaders(
                            HEADERS, () -> extractRequest(this::answer).seal()))
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            throw new IllegalArgumentException(
                    "--http " + address.getHostString() + ":" + address.getPort()
                            + " is in use, or is no address of this machine: choose another",
                    e);
        }
    }

    private Route answer(HttpRequest request) {
        String path = request.getUri().getPathString();
        Optional<HttpResponse> refusal = OPEN_PATHS.contains(path) ? Optional.empty() : guard.refusal(request);
        if (refusal.isPresent()) {
            return complete(refusal.get());
        }
        Supplier<CompletionStage<HttpResponse>> own = routes.get(path);
        return get(() -> {
            if (own != null) {
                return completeWithFuture(own.get());
            }
            return MANAGEMENT_PATHS.contains(path) ? management : reject();
        });
    }
}
