<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="iec60909" name="Short-circuit currents to IEC 60909-0" class="org.faultline.iec60909.Iec60909Method">
      <currents title="IEC 60909-0" initial="ikss_ka" peak="ip_ka" breaking="ib_ka" dc="idc_ka" steady="ik_ka"
          thermal="ith_ka" thermalSource="IEC 60909-0, 14" earth="ikss_e_ka" breakTime="tmin" breakTimeColumn="tmin_s"
          duration="tk" selection="quantities" withheld="reclose,reclose-current"/>
    </method>
    <method id="open-line" name="Low-voltage faults with one high-voltage line open (IEC 60909-0, 12)"
        class="org.faultline.iec60909.OpenLineMethod"/>
  </extension>
</plugin>
