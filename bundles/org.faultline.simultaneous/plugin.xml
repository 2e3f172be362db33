<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="simultaneous" name="Open conductors and simultaneous faults" class="org.faultline.simultaneous.SimultaneousMethod"/>
  </extension>
</plugin>
