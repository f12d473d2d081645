package dev.skerry.input;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A parsed problem file. Parsing reads nothing but the text itself: no include, URL, system property or environment.
 *
 * @param constants the top-level keys that substitutions refer to
 * @param repeats keys whose earlier values are lost
 */
record Hocon(ConfigObject root, Set<String> constants, List<GivenKey.Repeat> repeats) {
    private static final String ORIGIN = "problem";
    private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??+([^${}]*+)}");
    private static final Set<String> PROSE = Set.of("title", "source", "note", "command");

    static Hocon parse(String file, byte[] bytes) {
        return parse(file, bytes, warning -> {});
    }

    static Hocon parse(String file, byte[] bytes, Consumer<Fault> warnings) {
        HoconScanner.Scanned scanned = HoconScanner.scan(file, TextFiles.decode(file, bytes, warnings));
        ConfigParseOptions options = ConfigParseOptions.defaults()
                .setSyntax(ConfigSyntax.CONF)
                .setOriginDescription(ORIGIN)
                .setIncluder(new NoIncludes(what -> new InputException(
                        file,
                        "include " + Words.quote(what)
                                + ": a problem file includes nothing; paste the text in, or put tables in CSV files")));
        try {
            ConfigObject root =
                    ConfigFactory.parseString(scanned.text(), options).root();
            if (root.toConfig().isResolved()) {
                return new Hocon(root, Set.of(), scanned.repeats());
            }
            Set<String> constants = Substitutions.check(file, root, scanned.substitutions());
            return new Hocon(
                    root.toConfig().resolve(ConfigResolveOptions.noSystem()).root(), constants, notExtended(scanned));
        } catch (ConfigException e) {
            throw new InputException(List.of(faultOf(file, e)));
        }
    }

    /** As in {@code loads = ${structure.loads} [...]}, a key's later value may be built on its earlier one. */
    private static List<GivenKey.Repeat> notExtended(HoconScanner.Scanned scanned) {
        Set<String> substituted = SUBSTITUTION
                .matcher(scanned.text())
                .results()
                .map(found -> found.group(1).replace("\"", "").strip())
                .collect(Collectors.toSet());
        return scanned.repeats().stream()
                .filter(repeat -> !substituted.contains(repeat.path()))
                .toList();
    }

    /** Whether text in a problem file is the name of a CSV file. */
    static boolean namesTable(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") || name.endsWith(".tsv") || name.endsWith(".txt");
    }

    /** The CSV files that the problem names, under whatever key, so that a plug-in's tables travel with it too. */
    Set<String> tableNames() {
        Set<String> names = new TreeSet<>();
        collect(root, names);
        return names;
    }

    private static void collect(ConfigValue value, Set<String> names) {
        if (value instanceof ConfigObject object) {
            for (String key : object.keySet()) {
                if (!PROSE.contains(key)) {
                    collect(object.get(key), names);
                }
            }
        } else if (value instanceof ConfigList list) {
            list.forEach(item -> collect(item, names));
        } else if (value.unwrapped() instanceof String text && namesTable(Words.trim(text))) {
            names.add(Words.trim(text));
        }
    }

    private static Fault faultOf(String file, ConfigException e) {
        ConfigOrigin origin = e.origin();
        String message = String.valueOf(e.getMessage());
        if (origin != null && message.startsWith(origin.description() + ": ")) {
            message = message.substring(origin.description().length() + 2);
        }
        message = inPlainWords(message.replaceAll("\\p{Cc}", " "));
        message = message.length() > 300 ? message.substring(0, 300) + "..." : message;
        String cure = e instanceof ConfigException.UnresolvedSubstitution
                ? "; define it in this file, since the environment is never read"
                : "";
        return new Fault(file, origin == null ? 0 : Math.max(0, origin.lineNumber()), "not HOCON: " + message + cure);
    }

    /** For the commonest slips the parser's own words point elsewhere. */
    private static String inPlainWords(String message) {
        if (message.matches(
                "(expecting a close parentheses|Expecting close brace . or a comma, got ']').*|.*unbalanced close.*")) {
            return "the brackets do not match here; look for a } or ] that is missing or extra, on this line or above";
        }
        if (message.matches("Key '[0-9.]+' may not be followed.*")) {
            return "a number follows a comma; write numbers with a decimal point, and without thousands";
        }
        int advice = message.indexOf(", or you may be able to rename the file");
        return advice < 0 ? message : message.substring(0, advice) + ")";
    }
}
