package dev.skerry.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.spi.FilterReply;
import ch.qos.logback.core.util.FileSize;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.slf4j.LoggerFactory;

/** Sets up Logback in code, since a logback.xml in the jar would force itself on programs that use the library. */
final class Logs implements AutoCloseable {
    private static final boolean VERBOSE = "stderr".equals(System.getenv("SKERRY_LOG"));
    private static final String FILE = "skerry.log";
    private static final String PATTERN = "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}: %msg%n";

    private final Appender<ILoggingEvent> appender;

    private Logs(Appender<ILoggingEvent> appender) {
        this.appender = appender;
    }

    /** Nothing is logged to the terminal, unless the environment has {@code SKERRY_LOG=stderr}. */
    static void install() {
        context().reset();
        root().setLevel(Level.INFO);
        if (VERBOSE) {
            attach(console(), root(), PATTERN);
        }
    }

    /** For a process with no folder: Skerry's own warnings go to standard error, without stack traces. */
    static void warnOnTerminal() {
        if (!VERBOSE) {
            Logger own = context().getLogger("dev.skerry");
            own.setLevel(Level.WARN);
            attach(console(), own, "warning: %msg%nopex%n");
        }
    }

    /** Logs to {@code skerry.log} in a folder until closed. At 10 MB the file gives way to a new one. */
    static Logs toFolder(Path folder) {
        RollingFileAppender<ILoggingEvent> file = new RollingFileAppender<>();
        file.setContext(context());
        file.setFile(folder.resolve(FILE).toString());
        RollingPolicyBase rolling = new KeepOne(folder);
        rolling.setContext(context());
        rolling.setParent(file);
        rolling.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setContext(context());
        trigger.setMaxFileSize(new FileSize(10 * FileSize.MB_COEFFICIENT));
        trigger.start();
        file.setRollingPolicy(rolling);
        file.setTriggeringPolicy(trigger);
        file.addFilter(new NoClientsTraces());
        attach(file, root(), PATTERN);
        return new Logs(file);
    }

    @Override
    public void close() {
        root().detachAppender(appender);
        appender.stop();
    }

    private static ConsoleAppender<ILoggingEvent> console() {
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setTarget("System.err");
        return console;
    }

    private static void attach(OutputStreamAppender<ILoggingEvent> appender, Logger logger, String pattern) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context());
        encoder.setPattern(pattern);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.start();
        appender.setContext(context());
        appender.setEncoder(encoder);
        appender.start();
        logger.addAppender(appender);
    }

    private static Logger root() {
        return context().getLogger(Logger.ROOT_LOGGER_NAME);
    }

    private static LoggerContext context() {
        return (LoggerContext) LoggerFactory.getILoggerFactory();
    }

    /** Akka HTTP refuses one kind of bad request by throwing, with which any client could flood the log. */
    private static final class NoClientsTraces extends Filter<ILoggingEvent> {
        @Override
        public FilterReply decide(ILoggingEvent event) {
            IThrowableProxy thrown = event.getThrowableProxy();
            return thrown != null && String.valueOf(thrown.getMessage()).endsWith("must not have a chunked entity")
                    ? FilterReply.DENY
                    : FilterReply.NEUTRAL;
        }
    }

    /** Logback's own policies take a pattern, in which a folder's name could not hold a bracket or a percent sign. */
    private static final class KeepOne extends RollingPolicyBase {
        private final Path folder;

        KeepOne(Path folder) {
            this.folder = folder;
        }

        @Override
        public void rollover() {
            try {
                Files.move(
                        folder.resolve(FILE),
                        folder.resolve("skerry.previous.log"),
                        StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                addWarn("The log cannot be rolled over", e);
            }
        }

        @Override
        public String getActiveFileName() {
            return getParentsRawFileProperty();
        }
    }
}
