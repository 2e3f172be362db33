package org.faultline.cli;

import java.nio.file.Path;
import java.util.List;
import org.faultline.cli.Destination.Format;
import org.faultline.cli.output.FindingLines;
import org.faultline.cli.output.Json;
import org.faultline.cli.output.Text;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.text.Product;

/** Lists every problem in a network. The findings are its result, so they go to standard output. */
final class CheckCommand implements Command {
    private static final List<Format> FORMATS = List.of(Format.values());

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String summary() {
        return "Lists every problem in the data";
    }

    @Override
    public Syntax syntax() {
        return Destination.declare(State.declare(new Syntax("NETWORK")), FORMATS)
                .withFindings();
    }

    @Override
    public int run(Arguments arguments, Console console, Findings findings) throws DataException {
        var destination = Destination.of(arguments, FORMATS);
        var state = State.of(arguments);
        Path file = arguments.path(0);
        destination.protect(file);

        var found = new Findings();
        Network network = new NetworkFile(file).salvage(found);
        console.names().learn(network);
        state.applyTo(network, found);
        Calculator.review(network, found);

        List<Finding> list = found.list();
        String count = file + ": " + FindingLines.count(list);
        var detail = new FindingLines.Detail(arguments.detail().notes(), false);
        destination.write(
                console,
                switch (destination.format()) {
                    case TABLE -> out -> {
                        for (String line : FindingLines.of(console.names().addedTo(list), detail)) {
                            out.write(Text.printable(line) + "\n");
                        }
                        out.write(Text.printable(count) + "\n");
                    };
                    case CSV -> out -> FindingLines.writeCsv(list, out);
                    case JSON -> out -> Json.writeFindings(Product.version(), file.toString(), list, out);
                });
        if (found.hasErrors()) {
            findings.add(Severity.ERROR, count);
            return Status.FAILED;
        }
        return Status.DONE;
    }
}
