package org.faultline.study;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EAttribute;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.equipment.EquipmentPackage;
import org.faultline.model.equipment.Plate;
import org.faultline.model.file.XmiReader;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.model.network.VoltageLevel;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionPoint;
import org.osgi.framework.Bundle;

/** A named set of equipment types or design limits, contributed to the extension point {@code org.faultline.study.catalogs}. */
public final class Catalog {
    private final Extension extension;

    private Catalog(Extension extension) {
        this.extension = extension;
    }

    /** Every installed catalog, by id. */
    public static List<Catalog> installed() {
        return ExtensionPoint.CATALOGS.all().stream().map(Catalog::new).toList();
    }

    /**
     * Gives an asset the nameplate of a type: every attribute of the equipment package, so those that the type lacks are
     * unset. Its id, state, connections and length stay.
     *
     * @param type one from a catalog, or any other asset of the same class
     */
    public static void apply(Asset type, Asset asset) {
        if (type.eClass() != asset.eClass()) {
            throw new IllegalArgumentException("a " + asset.eClass().getName() + " cannot take the type of a "
                    + type.eClass().getName());
        }
        for (EAttribute attribute : type.eClass().getEAllAttributes()) {
            if (attribute.getEContainingClass().getEPackage() == EquipmentPackage.eINSTANCE) {
                asset.eSet(attribute, type.eGet(attribute));
            }
        }
    }

    public String id() {
        return extension.attribute("id");
    }

    /** Whether its {@link #voltageLevels()} are a set of design limits. */
    public boolean holdsLimits() {
        return Boolean.parseBoolean(extension.attribute("limits"));
    }

    public String name() {
        return extension.attribute("name");
    }

    /**
     * Reads the types anew. Each is a {@link Plate} with a type name.
     *
     * @throws DataException if any part of the catalog cannot be read
     */
    public List<Asset> types() throws DataException {
        return Assets.all(read())
                .filter(asset -> asset instanceof Plate plate && plate.getTypeName() != null)
                .toList();
    }

    /** @throws DataException if any part of the catalog cannot be read */
    public List<VoltageLevel> voltageLevels() throws DataException {
        return List.copyOf(read().getVoltageLevels());
    }

    private Network read() throws DataException {
        String file = extension.attribute("file");
        Bundle bundle = Platform.getBundle(extension.bundle());
        URL entry = bundle == null ? null : bundle.getEntry(file);
        if (entry == null) {
            throw unreadable("its bundle has no file '" + file + "'");
        }
        try (InputStream in = entry.openStream()) {
            var findings = new Findings();
            Network network = XmiReader.read(in, findings);
            findings.throwIfErrors();
            return network;
        } catch (IOException e) {
            throw unreadable(NetworkFile.cause(e));
        } catch (DataException e) {
            throw unreadable(e.getMessage());
        }
    }

    private DataException unreadable(String cause) {
        return new DataException(
                "cannot read the catalog " + name() + " of the bundle " + extension.bundle() + ": " + cause);
    }
}
