package org.batten.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.batten.geometry.GeometryException;
import org.batten.model.BattenException;
import org.batten.model.format.CurveFiles;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The entry point, which the launcher finds as a service. Every failure ends here as one message and exit code 2. */
@Component(property = "name=batten")
@NonNullByDefault({})
public final class BattenTool implements ToolProvider {
    private static final String FOOTER = """

'batten COMMAND --help' lists a command's flags. --bundle PATH adds a plug-in, or a folder of them.
The exit code is 0 for success, 1 for findings or differences, and 2 for bad input or a refusal.""";

    private final String version;
    private final Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup;

    /**
     * Needs the files' service only to have it started before third parties' bundles. Their formats are then created as
     * those bundles start, where one that hangs is noticed.
     */
    @Activate
    public BattenTool(BundleContext context, @Reference CurveFiles files) {
        this(context.getBundle().getVersion().toString(), type -> Services.registered(context, type));
    }

    private BattenTool(String version, Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup) {
        this.version = version;
        this.lookup = lookup;
    }

    /**
     * Returns the tool for a run without OSGi. The launcher calls this by reflection.
     *
     * @param lookup gives the name and the supplier of each service of a type
     */
    public static ToolProvider of(String version, Function<Class<?>, List<Map.Entry<String, Supplier<?>>>> lookup) {
        return new BattenTool(version, lookup);
    }

    @Override
    public String name() {
        return "batten";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Console console = new Console(out, err);
        try {
            Services services = new Services(version, lookup, console);
            int status = dispatch(new Session(services.one(CurveFiles.class), services, console), List.of(arguments));
            if (!out.checkError()) {
                return status;
            }
            console.error("the results could not be written");
        } catch (BattenException | GeometryException refusal) {
            console.error(String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError full) {
            console.error("there is not enough memory; allow more, as with BATTEN_JAVA_OPTIONS=-Xmx4g");
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            console.error("an internal error occurred: " + bug);
        }
        return Command.REFUSED;
    }

    private int dispatch(Session session, List<String> arguments) {
        List<Command> commands = List.of(
                new InfoCommand(),
                new EvalCommand(),
                new ClosestCommand(),
                new ConvertCommand(),
                new ApplyCommand(),
                new ContoursCommand(),
                new CheckCommand(),
                new DiffCommand(),
                new PictureCommand());
        String name = arguments.isEmpty() ? "--help" : arguments.get(0);
        List<String> rest = arguments.stream().skip(1).toList();
        if ("--version".equals(name)) {
            session.console().line("Batten " + session.services().version());
            return Command.SUCCESS;
        }
        if (Set.of("--help", "-h", "help").contains(name)) {
            return rest.isEmpty() ? usage(commands, session) : dispatch(session, List.of(rest.get(0), "--help"));
        }
        return commands.stream()
                .filter(command -> command.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BattenException("there is no command '" + name + "'; the commands are "
                        + commands.stream().map(Command::name).collect(Collectors.joining(", "))))
                .run(session, rest);
    }

    private static int usage(List<Command> commands, Session session) {
        Console console = session.console();
        console.line("Usage: batten COMMAND [ARGUMENT...]");
        console.line("");
        List<List<String>> rows = new ArrayList<>();
        if (Boolean.getBoolean("org.batten.checkout")) {
            rows.add(List.of("  open", "Opens files in Eclipse. It is the default."));
        }
        commands.forEach(command -> rows.add(List.of("  " + command.name(), command.description())));
        console.table(rows);
        console.line("");
        console.line("Formats:");
        console.table(session.files().formats().stream()
                .map(format -> List.of(
                        "  " + format.name(),
                        format.canWrite() ? "read, write" : "read",
                        "." + String.join(" .", format.extensions())))
                .toList());
        FOOTER.lines().forEach(console::line);
        return Command.SUCCESS;
    }
}
