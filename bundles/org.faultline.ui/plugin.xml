<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="pages" name="Pages of the network editor" schema="schema/pages.exsd"/>
  <extension-point id="resultViews" name="Result views" schema="schema/resultViews.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.faultline.ui.shell.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Faultline" application="org.faultline.ui.application">
      <property name="appName" value="Faultline"/>
      <property name="windowImages" value="icons/faultline.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.faultline.ui.perspective" name="Faultline" class="org.faultline.ui.shell.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.faultline.ui.network" name="Network" icon="icons/network.svg" class="org.faultline.ui.shell.NetworkEditor"/>
    <editor id="org.faultline.ui.start" name="Start" icon="icons/results.svg" class="org.faultline.ui.shell.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.faultline.ui.explorer" name="Network" icon="icons/explorer.svg" class="org.faultline.ui.entry.ExplorerView"/>
    <view id="org.faultline.ui.properties" name="Properties" icon="icons/properties.svg" class="org.faultline.ui.entry.PropertiesView"/>
    <view id="org.faultline.ui.study" name="Study" icon="icons/study.svg" class="org.faultline.ui.results.StudyView"/>
    <view id="org.faultline.ui.results" name="Results" icon="icons/results.svg" class="org.faultline.ui.results.ResultsView"/>
    <view id="org.faultline.ui.problems" name="Problems" icon="icons/problems.svg" class="org.faultline.ui.results.ProblemsView"/>
  </extension>
  <extension point="org.faultline.ui.pages">
    <page name="Tables" order="2" class="org.faultline.ui.entry.TablesPage"/>
  </extension>
  <extension point="org.faultline.ui.resultViews">
    <view id="table" name="Table" order="1" class="org.faultline.ui.results.ResultTableView"/>
    <view id="derivation" name="Derivation" order="2" class="org.faultline.ui.results.DerivationView"/>
    <view id="chart" name="Chart" order="3" class="org.faultline.ui.results.ChartView"/>
    <view id="comparison" name="Comparison" order="4" class="org.faultline.ui.results.ComparisonView"/>
  </extension>

  <!-- A key scheme with no parent, so that none of the IDE's keys are left. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.faultline.ui.new" name="New"/>
    <command id="org.faultline.ui.open" name="Open"/>
    <command id="org.faultline.ui.save" name="Save"/>
    <command id="org.faultline.ui.saveAs" name="Save As"/>
    <command id="org.faultline.ui.close" name="Close"/>
    <command id="org.faultline.ui.quit" name="Exit"/>
    <command id="org.faultline.ui.undo" name="Undo"/>
    <command id="org.faultline.ui.redo" name="Redo"/>
    <command id="org.faultline.ui.cut" name="Cut"/>
    <command id="org.faultline.ui.copy" name="Copy"/>
    <command id="org.faultline.ui.paste" name="Paste"/>
    <command id="org.faultline.ui.delete" name="Delete"/>
    <command id="org.faultline.ui.selectAll" name="Select All"/>
    <command id="org.faultline.ui.rename" name="Rename"/>
    <command id="org.faultline.ui.find" name="Find"/>
    <command id="org.faultline.ui.run" name="Run"/>
    <command id="org.faultline.ui.zoomIn" name="Zoom In"/>
    <command id="org.faultline.ui.zoomOut" name="Zoom Out"/>
    <command id="org.faultline.ui.zoomToFit" name="Zoom to Fit"/>
    <command id="org.faultline.ui.rotate" name="Rotate"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.faultline.ui.keys" name="Faultline"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+N" commandId="org.faultline.ui.new"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+O" commandId="org.faultline.ui.open"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+S" commandId="org.faultline.ui.save"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+M2+S" commandId="org.faultline.ui.saveAs"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+W" commandId="org.faultline.ui.close"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+Q" commandId="org.faultline.ui.quit"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+Z" commandId="org.faultline.ui.undo"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+Y" commandId="org.faultline.ui.redo"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+X" commandId="org.faultline.ui.cut"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+C" commandId="org.faultline.ui.copy"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+V" commandId="org.faultline.ui.paste"/>
    <key schemeId="org.faultline.ui.keys" sequence="DEL" commandId="org.faultline.ui.delete"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+A" commandId="org.faultline.ui.selectAll"/>
    <key schemeId="org.faultline.ui.keys" sequence="F2" commandId="org.faultline.ui.rename"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+F" commandId="org.faultline.ui.find"/>
    <key schemeId="org.faultline.ui.keys" sequence="F5" commandId="org.faultline.ui.run"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+=" commandId="org.faultline.ui.zoomIn"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+-" commandId="org.faultline.ui.zoomOut"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+0" commandId="org.faultline.ui.zoomToFit"/>
    <key schemeId="org.faultline.ui.keys" sequence="M1+R" commandId="org.faultline.ui.rotate"/>
  </extension>
</plugin>
