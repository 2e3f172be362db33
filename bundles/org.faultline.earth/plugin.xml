<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:faultline:earthing" class="org.faultline.earth.earthing.EarthingPackage"/>
  </extension>
  <extension point="org.faultline.study.methods">
    <method id="double-earth" name="Two simultaneous line-to-earth faults by IEC 60909-3"
        class="org.faultline.earth.DoubleEarthMethod"/>
    <method id="earth-potential" name="Earth currents and earth potential rise by IEC 60909-3"
        class="org.faultline.earth.EarthPotentialMethod"/>
  </extension>
</plugin>
