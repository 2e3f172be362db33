package org.faultline.diagram;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.TractionTransformer;

/** The symbols of sources, machines and loads. */
final class InjectionSymbols {
    private InjectionSymbols() {}

    /** @return false if the element is of no known kind, and nothing was drawn */
    static boolean draw(Element element, Pen pen) {
        if (element instanceof Feeder) {
            pen.line(0, -20, 0, -15).rectangle(-15, -15, 15, 15);
            pen.thin()
                    .outline(0, -15, 15, 0, 0, 15, -15, 0)
                    .line(-15, -15, 15, 15)
                    .line(-15, 15, 15, -15);
        } else if (element instanceof Equivalent) {
            pen.line(0, -20, 0, -17).rectangle(-4, -17, 4, -3).line(0, -3, 0, 0).circle(0, 10, 10);
            pen.at(0, 10).upright().wave(6);
        } else if (element instanceof SynchronousMachine machine) {
            machine(
                    pen,
                    machine.getRole() == MachineRole.GENERATOR
                            ? "G"
                            : machine.getRole() == MachineRole.MOTOR ? "MS" : "SC");
        } else if (element instanceof AsynchronousGenerator) {
            machine(pen, "AG");
        } else if (element instanceof Motor) {
            machine(pen, "M");
        } else if (element instanceof DoublyFedUnit) {
            machine(pen, "G");
            pen.thin()
                    .line(0, -18, 22, -18, 22, -11)
                    .rectangle(17, -11, 27, -1)
                    .line(17, -1, 27, -11)
                    .line(22, -1, 22, 5, 14, 5);
        } else if (element instanceof ConverterUnit) {
            pen.line(0, -20, 0, -14).rectangle(-14, -14, 14, 14).line(-14, 14, 14, -14);
            pen.at(-5, -7).upright().thin().wave(5);
            pen.at(5, 7).upright().thin().line(-4, -2, 4, -2).line(-4, 2, 4, 2);
        } else if (element instanceof Drive) {
            pen.line(0, -20, 0, -17)
                    .rectangle(-8, -17, 8, -3)
                    .line(-8, -3, 8, -17)
                    .line(0, -3, 0, 0)
                    .circle(0, 10, 10);
            letter(pen.at(0, 10).upright().scaled(0.9), 'M');
        } else if (element instanceof EarthingTransformer) {
            pen.line(0, -20, 0, -16)
                    .circle(0, -3, 13)
                    .thin()
                    .line(0, -3, 0, 15)
                    .at(0, 15)
                    .earth();
            TransformerSymbol.sign(pen.at(0, -3).turned(2).scaled(1.3), VectorGroup.Connection.ZIGZAG);
        } else if (element instanceof TractionTransformer) {
            // The two strokes are the two lines that feed it, and the ladder is the track.
            pen.line(0, -20, 0, -13).circle(0, -5, 8).circle(0, 4, 8).line(0, 12, 0, 15);
            pen.thin().line(-4, -17, 4, -19).line(-4, -14, 4, -16);
            pen.thin().line(-13, 15, 13, 15).line(-13, 19, 13, 19);
            for (int x = -9; x <= 9; x += 6) {
                pen.thin().line(x, 14, x, 20);
            }
        } else if (element instanceof Load) {
            pen.line(0, -10, 0, -4).solid(-7, -4, 7, -4, 0, 10);
        } else if (element instanceof Shunt shunt) {
            shunt(pen, shunt.getQMvar());
        } else {
            return false;
        }
        return true;
    }

    private static void shunt(Pen pen, @Nullable Double qMvar) {
        if (qMvar == null || qMvar == 0) {
            pen.line(0, -20, 0, -14).rectangle(-5, -14, 5, 6).line(0, 6, 0, 12);
        } else if (qMvar < 0) {
            pen.line(0, -20, 0, -7).line(-10, -7, 10, -7).line(-10, -1, 10, -1).line(0, -1, 0, 12);
        } else {
            pen.line(0, -20, 0, -16).line(0, 8, 0, 12);
            for (int y = -12; y <= 4; y += 8) {
                pen.arc(0, y, 4, -90, 90);
            }
        }
        pen.at(0, 12).scaled(1.3).earth();
    }

    private static void machine(Pen pen, String letters) {
        pen.line(0, -20, 0, -15).circle(0, 0, 15);
        // An icon has room for the letters only.
        boolean icon = pen.scale() < 0.7;
        Pen face = pen.upright().scaled(icon ? 1.35 : 1);
        for (int i = 0; i < letters.length(); i++) {
            letter(
                    face.at(10 * i - 5 * (letters.length() - 1), icon ? 0 : -3)
                            .scaled(letters.length() == 1 ? 1.1 : 0.8),
                    letters.charAt(i));
        }
        if (!icon) {
            face.at(0, 8).thin().wave(5);
        }
    }

    /** Letters are strokes, so that a symbol needs no font and scales down to an icon. */
    private static void letter(Pen pen, char letter) {
        switch (letter) {
            case 'G' -> pen.arc(0, 0, 5, 0, 315).line(5, 0, 1, 0);
            case 'C' -> pen.arc(0, 0, 5, 45, 315);
            case 'M' -> pen.line(-4.5, 5, -4.5, -5, 0, 2, 4.5, -5, 4.5, 5);
            case 'A' -> pen.line(-4.5, 5, 0, -5, 4.5, 5).line(-3, 2, 3, 2);
            default -> pen.line(
                    3.5, -3.5, 2, -5, -2, -5, -3.5, -3.5, -3.5, -1.5, 3.5, 1.5, 3.5, 3.5, 2, 5, -2, 5, -3.5, 3.5);
        }
    }
}
