<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="sweep" name="Highest and lowest results over outages, closures or scenarios"
        class="org.faultline.planning.sweep.SweepMethod"/>
    <method id="headroom" name="The largest generator or converter that each bus can take"
        class="org.faultline.planning.headroom.HeadroomMethod"/>
  </extension>
</plugin>
