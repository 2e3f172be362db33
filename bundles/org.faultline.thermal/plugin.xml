<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="thermal" name="Thermal equivalent current from machine data, beside that from m and n"
        class="org.faultline.thermal.ThermalMethod"/>
  </extension>
</plugin>
