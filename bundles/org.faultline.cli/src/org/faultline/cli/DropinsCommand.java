package org.faultline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultline.cli.output.TerminalText;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.internal.Dropin;

/** Says where the drop-in folder is, and what became of each file in it. */
final class DropinsCommand implements CliCommand {
    @Override
    public String name() {
        return "dropins";
    }

    @Override
    public String summary() {
        return "Lists the bundles that you have installed, and names their folder";
    }

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax();
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        String folder = Dropin.folder();
        if (folder.isEmpty()) {
            throw new DataException("drop-ins are installed only when the faultline script starts the program");
        }
        List<Dropin> dropins = Dropin.all();
        console.print(out -> {
            out.write("Folder: " + TerminalText.printable(folder) + "\n");
            if (dropins.isEmpty()) {
                out.write(
                        Files.exists(Path.of(folder))
                                ? "It holds no drop-ins.\n"
                                : "It does not exist. Make it, and copy a jar or an update site into it.\n");
            }
            for (Dropin dropin : dropins) {
                String state = dropin.problem().isEmpty() ? "installed" : "not installed: " + dropin.problem();
                out.write(TerminalText.printable(dropin.label() + ": " + state) + "\n");
            }
        });
        return ExitStatus.DONE;
    }
}
