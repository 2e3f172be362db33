<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="iec60909" name="Short-circuit currents to IEC 60909-0" class="org.faultline.iec60909.Iec60909Method"/>
    <method id="open-line" name="Low-voltage faults with one high-voltage line open (IEC 60909-0, 12)"
        class="org.faultline.iec60909.OpenLineMethod"/>
  </extension>
</plugin>
