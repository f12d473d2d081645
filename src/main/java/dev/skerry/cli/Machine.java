package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.cluster.Network;
import dev.skerry.cluster.Pool;
import dev.skerry.web.Endpoint;
import dev.skerry.web.Watched;
import dev.skerry.web.WebServer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A coordinator's actor system, cluster and web server. Each starts when first needed; after closing, afresh. */
final class Machine implements AutoCloseable {
    /** Long enough for an open dashboard to see the end. */
    private static final long LINGER_MILLIS = 1500;

    private final Config config;
    private final @Nullable Network network;
    private final @Nullable Endpoint endpoint;
    private final int minNodes;
    private final StatusLine status;
    private @Nullable Pool pool;
    private @Nullable WebServer web;

    Machine(Config config, @Nullable Network network, @Nullable Endpoint endpoint, int minNodes, StatusLine status) {
        this.config = config;
        this.network = network;
        this.endpoint = endpoint;
        this.minNodes = minNodes;
        this.status = status;
    }

    int minNodes() {
        return minNodes;
    }

    Pool pool() {
        if (pool == null) {
            pool = open();
        }
        return pool;
    }

    /** Does nothing without {@code --http}. */
    void serve(Supplier<Watched> watched) {
        if (endpoint != null) {
            web = WebServer.start(pool().engine().system(), endpoint, watched.get());
            status.notice("Dashboard: " + web.uri());
        }
    }

    @Override
    public void close() {
        if (web != null) {
            linger();
            web.close();
            web = null;
        }
        if (pool != null) {
            pool.close();
            pool = null;
        }
    }

    private Pool open() {
        if (network != null) {
            Pool founded = Pool.founding(network, true, status::notice);
            status.notice("Listening. Add a machine with: skerry node --join "
                    + founded.engine().node() + network.joiningFlag());
            return founded;
        }
        return endpoint == null ? Pool.local(config) : Pool.founding(Network.solitary(config), false, status::notice);
    }

    private static void linger() {
        try {
            Thread.sleep(LINGER_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
