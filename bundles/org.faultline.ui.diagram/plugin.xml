<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.ui.pages">
    <page name="Diagram" order="1" class="org.faultline.ui.diagram.DiagramPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.faultline.ui.diagram.overview" name="Overview" icon="icons/overview.svg" class="org.faultline.ui.diagram.OverviewView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.faultline.ui.perspective">
      <view id="org.faultline.ui.diagram.overview" relative="org.faultline.ui.explorer" relationship="bottom" ratio="0.75"/>
    </perspectiveExtension>
  </extension>
</plugin>
