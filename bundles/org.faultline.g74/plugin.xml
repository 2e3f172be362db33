<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="g74" name="Make and break currents by the G74 method" class="org.faultline.g74.G74Method"/>
  </extension>
  <extension point="org.faultline.study.catalogs">
    <catalog id="spen-annex-1" name="SPEN Annex 1" file="catalogs/spen-annex-1.faultline"/>
  </extension>
</plugin>
