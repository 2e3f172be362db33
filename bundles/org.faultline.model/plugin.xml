<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:faultline:equipment" class="org.faultline.model.equipment.EquipmentPackage"/>
    <package uri="urn:faultline:network" class="org.faultline.model.network.NetworkPackage"/>
    <package uri="urn:faultline:diagram" class="org.faultline.model.diagram.DiagramPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.factory_override">
    <factory uri="urn:faultline:network" class="org.faultline.model.base.OpenFactory"/>
  </extension>
</plugin>
