package org.faultline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small network files. */
final class Networks {
    private Networks() {}

    static Path write(Path folder, String content) throws IOException {
        return Files.writeString(
                folder.resolve("my net.faultline"),
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <network:Network formatVersion="1" xmlns:network="urn:faultline:network"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" frequencyHz="50">
                %s
                </network:Network>
                """
                        .formatted(content));
    }

    /** Buses of 20 kV and 10 kV, a scenario, and good and bad studies. */
    static Path twoBuses(Path folder) throws IOException {
        return write(
                folder,
                """
                <buses id="A" name="Süd" unKv="20"/>
                <buses id="=E1.B" name="--wide" unKv="10"/>
                <scenarios name="raised"><changes target="A" attribute="unKv" value="30"/></scenarios>
                <scenarios name="lowered"><changes target="A" attribute="unKv" value="6"/></scenarios>
                <studies name="saved" method="ohm" scenario="raised">
                  <settings parameter="z" value="5"/>
                  <settings parameter="at" value="A"/>
                </studies>
                <studies name="bad value" method="ohm"><settings parameter="z" value="-1"/></studies>
                <studies name="bad method" method="gone"><settings parameter="depth" value="1"/></studies>
                """);
    }
}
