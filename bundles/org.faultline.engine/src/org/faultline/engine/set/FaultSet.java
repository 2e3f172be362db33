package org.faultline.engine.set;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.circuit.Topology;
import org.faultline.engine.Conductor;
import org.faultline.engine.FaultEvent;
import org.faultline.engine.FaultEvent.Break;
import org.faultline.engine.FaultEvent.Contact;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;

/**
 * Some events with their places in the sequence networks.
 *
 * @param touching the conductors of all contacts, in order
 */
public record FaultSet(List<Contact> contacts, List<PlacedConductor> touching, List<PlacedConductor> open) {
    public static FaultSet of(List<? extends FaultEvent> events, Topology topology) {
        return new FaultSet(
                contactsOf(events),
                contactsOf(events).stream()
                        .flatMap(contact -> contact.conductors().stream())
                        .map(conductor -> PlacedConductor.of(conductor, topology))
                        .toList(),
                events.stream()
                        .filter(Break.class::isInstance)
                        .map(event -> event.conductors().get(0))
                        .map(conductor -> new Conductor(conductor.place(), conductor.line()))
                        .distinct()
                        .map(conductor -> PlacedConductor.of(conductor, topology))
                        .toList());
    }

    /** The ordinary fault whose sources a set takes: by how many of the three lines its contacts touch. */
    public static FaultType likeOf(List<? extends FaultEvent> events) {
        long lines = contactsOf(events).stream()
                .flatMap(contact -> contact.conductors().stream())
                .map(Conductor::line)
                .distinct()
                .count();
        return lines == 3 ? FaultType.K3 : lines == 2 ? FaultType.K2 : FaultType.K1;
    }

    public FaultType like() {
        return likeOf(contacts);
    }

    /** Those of the contacts come first. */
    public List<PlacedConductor> all() {
        return Stream.concat(touching.stream(), open.stream()).toList();
    }

    public List<FaultSite> sites() {
        return all().stream().map(PlacedConductor::site).distinct().toList();
    }

    /** The index among {@link #touching} of a contact's first conductor; for the number of contacts, the size of that list. */
    public int firstOf(int contact) {
        return contacts.stream()
                .limit(contact)
                .mapToInt(each -> each.conductors().size())
                .sum();
    }

    /** How many sequences carry current: one in a three-phase fault, two in a line-to-line fault, and otherwise three. */
    public int sequenceCount() {
        boolean isOrdinary = open.isEmpty()
                && contacts.size() == 1
                && sites().size() == 1
                && touching.stream().map(PlacedConductor::line).distinct().count() == touching.size();
        return !isOrdinary ? 3 : touching.size() == 3 ? 1 : contacts.get(0).isEarthed() ? 3 : 2;
    }

    private static List<Contact> contactsOf(List<? extends FaultEvent> events) {
        return events.stream()
                .filter(Contact.class::isInstance)
                .map(Contact.class::cast)
                .toList();
    }
}
