package dev.steertune.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steertune.app.internal.command.CollectCommand;
import dev.steertune.app.internal.command.CompareCommand;
import dev.steertune.app.internal.command.DescribeCommand;
import dev.steertune.app.internal.command.EvaluateCommand;
import dev.steertune.app.internal.command.ExportCommand;
import dev.steertune.app.internal.command.ImportCommand;
import dev.steertune.app.internal.command.InitCommand;
import dev.steertune.app.internal.command.ReportCommand;
import dev.steertune.app.internal.command.ReproduceCommand;
import dev.steertune.app.internal.command.ResumeCommand;
import dev.steertune.app.internal.command.RunsCommand;
import dev.steertune.app.internal.command.SendCommand;
import dev.steertune.app.internal.command.ServeCommand;
import dev.steertune.app.internal.command.SimulateCommand;
import dev.steertune.app.internal.command.TrainCommand;
import dev.steertune.app.internal.command.TuneCommand;
import dev.steertune.app.internal.command.WorkerCommand;
import dev.steertune.app.internal.terminal.Terminal;
import dev.steertune.simulator.InputException;
import dev.steertune.simulator.spi.io.FileWarnings;
import dev.steertune.simulator.spi.io.WriteFailure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit 0 is success, 2 is bad input, and 1 is anything else. */
@Command(
        name = "steertune",
        description = "Tunes game steering on your own levels.",
        footer = "%nNew here? Run 'steertune init', then 'steertune tune job.yaml'.",
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            ImportCommand.class,
            TuneCommand.class,
            TrainCommand.class,
            SimulateCommand.class,
            DescribeCommand.class,
            ResumeCommand.class,
            ReproduceCommand.class,
            EvaluateCommand.class,
            ExportCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            RunsCommand.class,
            SendCommand.class,
            CollectCommand.class,
            WorkerCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Show stack traces and libraries' logs.")
    boolean verbose;

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty(
                "org.slf4j.simpleLogger.defaultLogLevel", List.of(args).contains("--verbose") ? "info" : "off");
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int exit = run(new PrintWriter(System.out, true, UTF_8), err, args);
        if (exit == 0 && System.out.checkError() && isOutputAFile()) {
            err.println("steertune: the output is cut short, as it cannot be written; check the free space");
            exit = FAILURE;
        }
        Terminal.closeStderr();
        System.exit(exit);
    }

    /** A pipe has no position. Its reader may leave early, as {@code head} does, and that is no failure. */
    private static boolean isOutputAFile() {
        try (FileOutputStream out = new FileOutputStream(FileDescriptor.out)) {
            return out.getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Runs one command. Commands print through their {@code CommandSpec}, so that tests can read the output. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        CommandLine commands = new CommandLine(main);
        // Reading every command's options would take longer than some commands do.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(commands::addSubcommand);
        commands.getCommandSpec().version("steertune " + Main.class.getPackage().getImplementationVersion());
        FileWarnings notices = FileWarnings.listen(FileSystems.getDefault(), warning -> Terminal.warn(err, warning));
        try (notices) {
            return commands.setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((e, ignored) -> misuse(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("steertune: out of memory; give Java more, as in STEERTUNE_JAVA_OPTS=-Xmx4g");
            return FAILURE;
        } catch (LinkageError | ServiceConfigurationError e) {
            if (main.verbose) {
                e.printStackTrace(err);
            }
            err.println("steertune: " + e + "; check the jars in STEERTUNE_CLASSPATH, or install steertune again");
            return FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine withAllCommands() {
        CommandLine commands = new CommandLine(new Main());
        COMMANDS.forEach(commands::addSubcommand);
        return commands;
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println("steertune: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int failure(Exception e, PrintWriter err) {
        if (verbose) {
            e.printStackTrace(err);
        }
        if (e instanceof InputException) {
            err.println(e.getMessage());
            return BAD_INPUT;
        }
        if (e instanceof WriteFailure) {
            err.println(e.getMessage());
            return FAILURE;
        }
        Throwable cause = e instanceof UncheckedIOException io ? Objects.requireNonNull(io.getCause()) : e;
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        String remedy = cause instanceof IOException ? "; check the path, its permissions and the free space" : "";
        err.println("steertune: " + message + remedy + (verbose ? "" : " (--verbose shows more)"));
        return FAILURE;
    }
}
