<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.faultline.feature" label="Faultline" version="1.0.0.qualifier" provider-name="Faultline">
  <description>Short-circuit studies to IEC 60909.</description>

  <plugin id="org.faultline.numerics" version="0.0.0"/>
  <plugin id="org.faultline.model" version="0.0.0"/>
  <plugin id="org.faultline.study" version="0.0.0"/>
  <plugin id="org.faultline.diagram" version="0.0.0"/>
  <plugin id="org.faultline.circuit" version="0.0.0"/>
  <plugin id="org.faultline.engine" version="0.0.0"/>
  <plugin id="org.faultline.iec60909" version="0.0.0"/>
  <plugin id="org.faultline.thermal" version="0.0.0"/>
  <plugin id="org.faultline.earth" version="0.0.0"/>
  <plugin id="org.faultline.loadflow" version="0.0.0"/>
  <plugin id="org.faultline.g74" version="0.0.0"/>
  <plugin id="org.faultline.simultaneous" version="0.0.0"/>
  <plugin id="org.faultline.duty" version="0.0.0"/>
  <plugin id="org.faultline.planning" version="0.0.0"/>
  <plugin id="org.faultline.format.pandapower" version="0.0.0"/>
  <plugin id="org.faultline.format.tables" version="0.0.0"/>
  <plugin id="org.faultline.format.cgmes" version="0.0.0"/>
  <plugin id="org.faultline.format.psse" version="0.0.0"/>
  <plugin id="org.faultline.report" version="0.0.0"/>
  <plugin id="org.faultline.launcher" version="0.0.0"/>
  <plugin id="org.faultline.cli" version="0.0.0"/>
  <plugin id="org.faultline.script" version="0.0.0"/>
  <plugin id="org.faultline.ui" version="0.0.0"/>
  <plugin id="org.faultline.gef.compat" version="0.0.0"/>
  <plugin id="org.faultline.ui.diagram" version="0.0.0"/>

  <!-- Needed at run time although no manifest requires them. p2 pulls in everything else. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" ws="gtk"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" version="0.0.0" ws="win32"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
