<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.formats">
    <format id="pandapower" name="pandapower JSON" extensions="json"
        reader="org.faultline.format.pandapower.PandapowerReader"
        writer="org.faultline.format.pandapower.write.PandapowerWriter"/>
  </extension>
</plugin>
