<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.rules">
    <rule id="couplings" class="org.faultline.engine.network.CouplingRule"/>
  </extension>
</plugin>
