package dev.skerry.run;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.skerry.input.NoIncludes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads application.conf and the user's changes to it. A bad setting is an {@link IllegalArgumentException}. */
public final class Settings {
    /** Some fifteen times the defaults. The parser's time grows with the square of the length. */
    static final int LONGEST_RENDERED = 1 << 16;

    private static final int DEEPEST = 32;
    private static final String TOO_DEEP = "they are nested too deeply";

    private static final Config DEFAULTS = ConfigFactory.parseResources(
                    Settings.class.getClassLoader(), "dev/skerry/application.conf")
            .resolve();

    /** Blocks whose keys are not all in application.conf; their readers check them. */
    private static final Set<String> OPEN_BLOCKS = Set.of("akka", "algorithms", "budget.weights");

    private static final Pattern SECRET = Pattern.compile("(?i).*(password|secret|token|cookie)[^.]*");
    private static final ConfigParseOptions HOCON =
            ConfigParseOptions.defaults().setSyntax(ConfigSyntax.CONF).setAllowMissing(false);

    private enum LogLevel {
        OFF,
        ERROR,
        WARNING,
        INFO,
        DEBUG
    }

    private Settings() {}

    public static Config defaults() {
        return DEFAULTS;
    }

    /** The user's changes alone: {@code key=value} assignments over a file. */
    public static Config changes(@Nullable Path file, List<String> assignments) {
        try {
            Config changes = file == null ? ConfigFactory.empty() : parse(file);
            for (String assignment : assignments) {
                changes = parseAssignment(assignment).withFallback(changes);
            }
            changes = changes.resolveWith(changes.withFallback(DEFAULTS));
            requireShallow(changes.root(), 0);
            requireKnown(changes.root(), DEFAULTS.root(), "");
            return withKnownLogLevels(changes);
        } catch (ConfigException | StackOverflowError e) {
            throw unreadable("The settings", e);
        }
    }

    public static Config with(Config config, String path, @Nullable Object value) {
        return config.withValue(path, ConfigValueFactory.fromAnyRef(value));
    }

    /** HOCON for a run folder or another machine, without anything that is named like a secret. */
    public static String render(Config config) {
        Config shown = config;
        for (Map.Entry<String, ConfigValue> entry : config.entrySet()) {
            if (SECRET.matcher(entry.getKey()).matches() && !entry.getKey().startsWith("algorithms.")) {
                shown = shown.withoutPath(entry.getKey());
            }
        }
        String text = shown.root()
                .render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
        if (text.getBytes(StandardCharsets.UTF_8).length > LONGEST_RENDERED) {
            throw new IllegalArgumentException("The settings take more than " + LONGEST_RENDERED
                    + " bytes, which could not be read back: give fewer");
        }
        return text;
    }

    /**
     * Reads what {@link #render} wrote. Settings that are newer than the text have their defaults. The text may be a
     * stranger's, so it can reach no file, address or environment variable.
     */
    public static Config parseRendered(String text) {
        try {
            if (text.length() > LONGEST_RENDERED) {
                throw new ConfigException.Generic("they are longer than any that Skerry writes");
            }
            Config stored = ConfigFactory.parseString(
                    text,
                    HOCON.setOriginDescription("stored settings")
                            .setIncluder(new NoIncludes(
                                    what -> new ConfigException.Generic("they may not include " + what))));
            // None is ever written, and forty lines of them can fill any heap.
            if (!stored.isResolved()) {
                throw new ConfigException.Generic("they may not use substitutions; write the values out");
            }
            requireShallow(stored.root(), 0);
            return withKnownLogLevels(stored.withFallback(DEFAULTS));
        } catch (ConfigException | StackOverflowError e) {
            throw unreadable("The stored settings", e);
        }
    }

    /** The parser recurses on nesting, and sets no limit. */
    private static IllegalArgumentException unreadable(String what, Throwable e) {
        return new IllegalArgumentException(
                what + " cannot be read: " + (e instanceof StackOverflowError ? TOO_DEEP : e.getMessage()), e);
    }

    /** What the parser only just survives would overflow the stack of whatever walks it next. */
    private static void requireShallow(ConfigValue value, int depth) {
        if (depth > DEEPEST) {
            throw new ConfigException.Generic(TOO_DEEP);
        }
        if (value instanceof ConfigObject block) {
            block.values().forEach(inner -> requireShallow(inner, depth + 1));
        } else if (value instanceof ConfigList list) {
            list.forEach(inner -> requireShallow(inner, depth + 1));
        }
    }

    /** Akka would print a stack trace about any other, and go on. */
    private static Config withKnownLogLevels(Config config) {
        Stream.of("akka.loglevel", "akka.stdout-loglevel")
                .filter(config::hasPath)
                .forEach(path -> new SettingsReader(config).choice(path, LogLevel.class));
        return config;
    }

    private static Config parse(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("There is no settings file " + file);
        }
        return ConfigFactory.parseFile(file.toFile(), HOCON);
    }

    private static Config parseAssignment(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals <= 0) {
            throw new IllegalArgumentException(
                    "--set " + assignment + ": write key=value, such as --set migration.interval=20");
        }
        String key = assignment.substring(0, equals).strip();
        String value = assignment.substring(equals + 1).strip();
        // Only a list, an object, a quoted text or null is HOCON: a path or an address needs no quotes.
        boolean structured = value.equals("null") || value.matches("(?s)[\\[{\"].*");
        return ConfigFactory.parseString(
                key + " = " + (structured ? value : ConfigUtil.quoteString(value)),
                HOCON.setOriginDescription("--set " + key));
    }

    private static void requireKnown(ConfigObject given, ConfigObject known, String prefix) {
        for (String key : new TreeSet<>(given.keySet())) {
            String path = prefix + key;
            ConfigValue expected = known.get(key);
            if (expected == null) {
                throw new IllegalArgumentException(path + " is no setting: use one of "
                        + String.join(
                                ", ",
                                new TreeSet<>(known.keySet())
                                        .stream().map(prefix::concat).toList()));
            }
            if (expected instanceof ConfigObject block) {
                if (!(given.get(key) instanceof ConfigObject changed)) {
                    throw new IllegalArgumentException(path + " is a block of settings: set one of its keys, such as "
                            + path + "."
                            + block.keySet().stream().sorted().findFirst().orElse("KEY"));
                }
                if (!OPEN_BLOCKS.contains(path)) {
                    requireKnown(changed, block, path + ".");
                }
            }
        }
    }
}
