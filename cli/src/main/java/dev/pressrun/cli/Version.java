package dev.pressrun.cli;

import java.util.ResourceBundle;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into the jar. */
final class Version implements IVersionProvider {

    @Override
    public String[] getVersion() {
        return new String[] {
            "pressrun " + ResourceBundle.getBundle("dev.pressrun.cli.version").getString("version")
        };
    }
}
