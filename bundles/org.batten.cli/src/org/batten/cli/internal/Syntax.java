package org.batten.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.batten.model.Arguments;
import org.batten.model.BattenException;
import org.batten.model.Parameter;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's flags and files. Each declaration returns the means to get its value after {@link #parse}. */
final class Syntax {
    private final CommandSpec spec = CommandSpec.create();
    private final Console console;

    Syntax(String command, String description, Console console) {
        this.console = console;
        spec.name("batten " + command)
                .usageMessage()
                .description(literal(description))
                .width(110)
                .longOptionsMaxWidth(32)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        spec.addOption(
                OptionSpec.builder("-h", "--help").usageHelp(true).hidden(true).build());
    }

    /** Declares the file names, of which there are so many: "2", or "1..*". */
    Supplier<List<String>> files(String label, String arity, String description) {
        PositionalParamSpec files = PositionalParamSpec.builder()
                .paramLabel(label)
                .hideParamSyntax(true)
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build();
        spec.addPositional(files);
        return () -> {
            List<String> given = files.originalStringValues();
            if (!CommandLine.Range.valueOf(arity).contains(given.size())) {
                throw misuse("it takes " + label + ", but got " + Console.count(given.size(), "file"));
            }
            return given;
        };
    }

    BooleanSupplier json() {
        return toggle("--json", "Prints JSON, with every digit.");
    }

    BooleanSupplier toggle(String name, String description) {
        OptionSpec option = OptionSpec.builder(name)
                .type(boolean.class)
                .initialValue(false)
                .description(description)
                .build();
        spec.addOption(option);
        return () -> Boolean.TRUE.equals(option.getValue());
    }

    /** Declares a flag that can be given any number of times. */
    Supplier<List<String>> repeated(String name, String label, String description) {
        OptionSpec option = OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build();
        spec.addOption(option);
        return option::originalStringValues;
    }

    Supplier<String> output() {
        OptionSpec option = OptionSpec.builder("-o", "--output")
                .paramLabel("OUT")
                .type(String.class)
                .required(true)
                .description("The file to write. Its extension gives the format.")
                .build();
        spec.addOption(option);
        return () -> String.valueOf(option.<Object>getValue());
    }

    /** Declares a flag for each parameter, and gives their checked values. */
    Supplier<Arguments> arguments(List<Parameter> parameters, String prefix) {
        Supplier<Map<String, String>> given = settings(parameters, prefix);
        return () -> Arguments.of(parameters, given.get());
    }

    /** Declares a flag for each parameter. One whose name is taken gets the prefix. Values come by parameter id. */
    Supplier<Map<String, String>> settings(List<Parameter> parameters, String prefix) {
        Map<String, OptionSpec> options = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            if (!options.containsKey(parameter.id())) {
                String name = spec.optionsMap().containsKey("--" + parameter.id())
                        ? prefix + "-" + parameter.id()
                        : parameter.id();
                OptionSpec option = option("--" + name, parameter);
                spec.addOption(option);
                options.put(parameter.id(), option);
            }
        }
        return () -> {
            Map<String, String> given = new LinkedHashMap<>();
            options.forEach((id, option) -> option.originalStringValues().stream()
                    .findFirst()
                    .ifPresent(text -> given.put(id, value(option, text))));
            return given;
        };
    }

    private static String value(OptionSpec option, String text) {
        return option.type() == boolean.class ? String.valueOf(option.<Object>getValue()) : text;
    }

    private static OptionSpec option(String name, Parameter parameter) {
        boolean toggle = parameter.type() == Parameter.Type.BOOLEAN;
        String fallback = parameter.defaultValue();
        String note = parameter.isRequired()
                ? " Required."
                : fallback.isEmpty() || toggle && "false".equals(fallback) ? "" : " Default: " + fallback + ".";
        OptionSpec.Builder option = OptionSpec.builder(name)
                .type(toggle ? boolean.class : String.class)
                .description(literal(parameter.description() + note));
        return (toggle ? option.arity("0..1").fallbackValue("true") : option)
                .paramLabel(label(parameter))
                .build();
    }

    private static String label(Parameter parameter) {
        return switch (parameter.type()) {
            case NUMBER -> "X";
            case LENGTH -> "D";
            case INTEGER -> "N";
            case BOOLEAN -> "false";
            case CHOICE -> String.join("|", parameter.choices());
            case NUMBERS -> "T,T...";
            case VECTOR -> "X,Y,Z";
            case TEXT -> "TEXT";
            case FILE -> "FILE";
        };
    }

    /** Picocli takes descriptions for format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    /** Reads the arguments. Returns false if they asked for help, which has then been printed. */
    boolean parse(List<String> arguments) {
        CommandLine parser = new CommandLine(spec).setExpandAtFiles(false).setInterpolateVariables(false);
        try {
            if (!parser.parseArgs(arguments.toArray(String[]::new)).isUsageHelpRequested()) {
                return true;
            }
        } catch (CommandLine.ParameterException fault) {
            throw misuse(String.valueOf(fault.getMessage()));
        }
        parser.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::line);
        return false;
    }

    private BattenException misuse(String cause) {
        return new BattenException(cause + "; see '" + spec.name() + " --help'");
    }
}
