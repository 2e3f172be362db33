<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="duty" name="Duty of switchgear, busbars and lines" class="org.faultline.duty.DutyMethod"/>
    <method id="compare" name="IEC 60909-0 beside G74" class="org.faultline.duty.CompareMethod"/>
  </extension>
  <extension point="org.faultline.study.catalogs">
    <catalog id="spen-scotland" name="SP Energy Networks design limits, Scotland"
        file="catalogs/spen-scotland.faultline" limits="true"/>
    <catalog id="spen-manweb" name="SP Energy Networks design limits, Manweb"
        file="catalogs/spen-manweb.faultline" limits="true"/>
    <catalog id="spen-manweb-legacy" name="SP Energy Networks design limits, Manweb legacy"
        file="catalogs/spen-manweb-legacy.faultline" limits="true"/>
    <catalog id="spen-scotland-mva" name="SP Energy Networks design limits in MVA, Scotland"
        file="catalogs/spen-scotland-mva.faultline" limits="true"/>
    <catalog id="spen-manweb-mva" name="SP Energy Networks design limits in MVA, Manweb"
        file="catalogs/spen-manweb-mva.faultline" limits="true"/>
    <catalog id="spen-manweb-legacy-mva" name="SP Energy Networks design limits in MVA, Manweb legacy"
        file="catalogs/spen-manweb-legacy-mva.faultline" limits="true"/>
  </extension>
</plugin>
