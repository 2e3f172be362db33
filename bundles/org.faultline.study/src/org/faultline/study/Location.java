package org.faultline.study;

import java.util.AbstractList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/**
 * A place in the network: a bus, or a point on a line.
 *
 * @param position for a line, the share of its length from its from bus; NaN for a bus; for another element, the
 *     index of a terminal
 */
public record Location(Asset asset, double position) {
    /** Makes each location when it is asked for, so that a million of them need not be kept. */
    @NonNullByDefault({})
    private static final class AtBuses extends AbstractList<Location> implements RandomAccess {
        private final Bus[] buses;

        AtBuses(Bus[] buses) {
            this.buses = buses;
        }

        @Override
        public Location get(int index) {
            return of(buses[index]);
        }

        @Override
        public int size() {
            return buses.length;
        }
    }

    public static Location of(Bus bus) {
        return new Location(bus, Double.NaN);
    }

    /**
     * The places that values of {@link Parameter#AT} name, or every bus if there are none.
     *
     * @param profileSteps into how many equal parts a line is divided when it is named without a position
     */
    public static List<Location> resolve(Network network, List<String> texts, int profileSteps, Findings findings) {
        if (texts.isEmpty()) {
            return new AtBuses(network.getBuses().toArray(Bus[]::new));
        }
        var assets = new Assets(network);
        Set<Location> locations = new LinkedHashSet<>();
        for (String text : texts) {
            try {
                locations.addAll(resolve(assets, text, profileSteps));
            } catch (DataException e) {
                findings.addAll(e.findings());
            }
        }
        return List.copyOf(locations);
    }

    public boolean isOnLine() {
        // The position is at hand, and spares fetching a bus from memory.
        return !Double.isNaN(position) && asset instanceof Line;
    }

    /** The bus's id, or the line's with the position, as {@code --at} takes it. */
    public String id() {
        return isOnLine() ? asset.getId() + "@" + Numbers.rounded(position, 12) : asset.getId();
    }

    /** The bus whose nominal voltage the place has, or null if its element is not connected. */
    public @Nullable Bus bus() {
        return asset instanceof Element element
                ? Terminal.of(element.eClass())
                        .get(isOnLine() ? 0 : (int) position)
                        .bus(element)
                : (Bus) asset;
    }

    public String name() {
        return Objects.requireNonNullElse(asset.getName(), "");
    }

    private static List<Location> resolve(Assets assets, String text, int profileSteps) throws DataException {
        int at = text.lastIndexOf('@');
        if (at > 0 && !assets.knows(text, Asset.class)) {
            Line line = assets.find(text.substring(0, at), Line.class, "line");
            try {
                double position = Numbers.parse(text.substring(at + 1));
                if (position < 0 || position > 1) {
                    throw new IllegalArgumentException("it must be from 0 to 1");
                }
                return List.of(new Location(line, Math.abs(position)));
            } catch (IllegalArgumentException e) {
                throw new DataException("the position in '" + text + "' is wrong: " + e.getMessage());
            }
        }
        if (!assets.knows(text, Bus.class) && assets.knows(text, Line.class)) {
            Line line = assets.find(text, Line.class, "line");
            return IntStream.rangeClosed(0, profileSteps)
                    .mapToObj(step -> new Location(line, (double) step / profileSteps))
                    .toList();
        }
        return List.of(of(assets.find(text, Bus.class, "bus")));
    }
}
