<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:test:probe" location="model/probe.ecore"/>
  </extension>
  <extension point="org.faultline.study.equipment">
    <kind id="series" uri="urn:test:probe" type="Series" role="series" class="org.faultline.equipment.tests.Probe">
      <line points="0,-20 0,20"/>
      <circle x="0" y="0" radius="17"/>
    </kind>
    <kind id="sink" uri="urn:test:probe" type="Sink" role="shunt" class="org.faultline.equipment.tests.Probe">
      <line points="0,-20 0,99"/>
    </kind>
    <kind id="origin" uri="urn:test:probe" type="Origin" role="source" class="org.faultline.equipment.tests.Probe"/>
    <kind id="rotor" uri="urn:test:probe" type="Rotor" role="source" class="org.faultline.equipment.tests.RotorModel"/>
    <kind id="inverter" uri="urn:test:probe" type="Inverter" role="source" class="org.faultline.equipment.tests.InverterModel"/>
    <kind id="scripted" uri="urn:test:probe" type="Scripted" role="source" class="org.faultline.equipment.tests.ScriptedModel"/>
    <kind id="misfit" uri="urn:test:probe" type="Misfit" role="series" class="org.faultline.equipment.tests.Probe"/>
    <kind id="thrower" uri="urn:test:probe" type="Thrower" role="series" class="org.faultline.equipment.tests.Probe"/>
    <kind id="classless" uri="urn:test:probe" type="Classless" role="series" class="org.faultline.equipment.tests.Absent"/>
  </extension>
</plugin>
