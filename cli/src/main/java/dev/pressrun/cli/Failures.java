package dev.pressrun.cli;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells why a command ended early: a sentence for what a user can mend, a stack trace only for a fault of ours. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {

    @Override
    public int handleParseException(ParameterException mistake, String[] args) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
        } else {
            err.println(mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Exit.NOT_STARTED;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        if (failure instanceof ProblemException || failure instanceof Refusal) {
            err.println(failure.getMessage());
        } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            err.println(describe(unchecked.getCause()));
        } else if (failure instanceof IOException io) {
            err.println(describe(io));
        } else {
            err.println("Pressrun met a fault of its own. Please report it, with this trace:");
            failure.printStackTrace(err);
        }
        return Exit.NOT_STARTED;
    }

    /** The file system's exceptions name the file in their message and the cause only in their type. */
    private static String describe(IOException failure) {
        String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return message + ": a file stands where a folder is needed";
        }
        return message;
    }
}
