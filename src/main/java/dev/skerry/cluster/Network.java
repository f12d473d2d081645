package dev.skerry.cluster;

import akka.actor.setup.ActorSystemSetup;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.skerry.island.Engine;
import dev.skerry.run.RunException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How this process takes part in a cluster. Making one checks it, and what is wrong is an IllegalArgumentException. */
public final class Network {
    static final String COORDINATOR = "coordinator";

    private final Config config;
    private final HostAndPort address;
    private final HostAndPort bound;
    private final @Nullable Tls tls;

    private Network(Config config, HostAndPort address, @Nullable Tls tls, boolean insecure) {
        this.config = config;
        this.address = address;
        this.tls = tls;
        bound = config.hasPath("cluster.bind")
                ? new HostAndPort(config.getString("cluster.bind"), address.port())
                : address;
        if (address.resolve().filter(InetAddress::isAnyLocalAddress).isPresent()) {
            throw new IllegalArgumentException("--listen " + address + ": give the address by which other nodes reach"
                    + " this machine; to listen on every interface as well, add --set cluster.bind=" + address.host());
        }
        requireFree();
        requireSafe("--listen " + bound, bound, tls, insecure);
        if (tls != null) {
            tls.requireCovers(address.host());
        }
    }

    /** For a coordinator that nodes may join. */
    public static Network listening(HostAndPort address, boolean insecure, Config config) {
        return new Network(config, address, Tls.find(config), insecure);
    }

    /** A cluster of this process alone, for Akka Management's sake. */
    public static Network solitary(Config config) {
        return new Network(config.withoutPath("cluster.bind"), HostAndPort.ANY_LOOPBACK, null, false);
    }

    /** For a node. Unless its address is given, it takes a free port on the interface that leads to the coordinator. */
    public static Network joining(HostAndPort coordinator, @Nullable HostAndPort own, boolean insecure, Config config) {
        Tls tls = Tls.find(config);
        requireSafe("--join " + coordinator, coordinator, tls, insecure);
        if (own != null) {
            return new Network(config, own, tls, insecure);
        }
        String facing = hostFacing(coordinator);
        return new Network(config, new HostAndPort(tls == null ? facing : tls.hostFor(facing), 0), tls, insecure);
    }

    /** Starts an actor system that has not joined anything yet. */
    Engine open(boolean coordinates, Consumer<String> notices) {
        Map<String, Object> own = new HashMap<>();
        own.put("akka.actor.provider", "cluster");
        own.put("akka.remote.artery.canonical.hostname", address.host());
        own.put("akka.remote.artery.canonical.port", address.port());
        own.put("akka.remote.artery.bind.hostname", bound.host());
        own.put("akka.remote.artery.transport", tls == null ? "tcp" : "tls-tcp");
        own.put("akka.cluster.roles", coordinates ? List.of(COORDINATOR) : List.of());
        // A coordinator outlives its cluster, and takes it along when it goes: it has nothing to hand over.
        own.put("akka.cluster.run-coordinated-shutdown-when-down", !coordinates);
        for (String phase : List.of("cluster-leave", "cluster-exiting", "cluster-exiting-done", "cluster-shutdown")) {
            own.put("akka.coordinated-shutdown.phases." + phase + ".enabled", !coordinates);
        }
        Config wiring = ConfigFactory.parseMap(own)
                .withFallback(config)
                .withFallback(ConfigFactory.parseResources(Network.class, "wiring.conf"));
        ActorSystemSetup setup = tls == null
                ? ActorSystemSetup.empty()
                : ActorSystemSetup.create(SSLEngineProviderSetup.create(system -> tls.engines(notices)));
        try {
            return Engine.clustered(wiring, setup);
        } catch (akka.remote.RemoteTransportException e) {
            throw new RunException("Cannot listen on " + bound + ": " + e.getMessage(), e);
        }
    }

    boolean encrypted() {
        return tls != null;
    }

    private void requireFree() {
        InetAddress host = bound.resolve()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--listen " + bound + ": there is no such host; give one of this machine's addresses"));
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, bound.port()));
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "Cannot listen on " + bound + " (" + e.getMessage() + "): give --listen a free port on one of this"
                            + " machine's addresses",
                    e);
        }
    }

    /** The flag, after a space, that a node needs beside {@code --join}; empty on loopback without TLS. */
    public String joiningFlag() {
        return tls != null ? " --tls DIR/HOST" : address.loopback() ? "" : " --insecure";
    }

    private static void requireSafe(String flag, HostAndPort address, @Nullable Tls tls, boolean insecure) {
        if (tls == null && !insecure && !address.loopback()) {
            throw new IllegalArgumentException(flag + " is not on loopback, so the cluster needs TLS: make certificates"
                    + " with `skerry certs DIR HOST...` and pass --tls DIR/HOST, or pass --insecure to trust everyone"
                    + " on the network");
        }
    }

    private static String hostFacing(HostAndPort peer) {
        if (peer.loopback()) {
            return HostAndPort.ANY_LOOPBACK.host();
        }
        String cure = "check the address, or give this machine's own with --listen";
        InetAddress remote = peer.resolve()
                .orElseThrow(() -> new IllegalArgumentException("--join " + peer + ": there is no such host; " + cure));
        // Connecting a datagram socket asks the routing table, and sends nothing.
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(new InetSocketAddress(remote, peer.port()));
            String host = socket.getLocalAddress().getHostAddress();
            return host.contains(":") ? "[" + host + "]" : host;
        } catch (IOException e) {
            throw new IllegalArgumentException("--join " + peer + ": no route leads there; " + cure, e);
        }
    }
}
