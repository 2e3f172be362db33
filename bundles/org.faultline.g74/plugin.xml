<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="g74" name="Make and break currents by the G74 method" class="org.faultline.g74.G74Method">
      <currents title="G74" initial="ikss_ka" peak="peak_make_ka" breaking="rms_break_ka" dc="dc_break_ka"
          earth="ikss_e_ka" transient="ikt_ka" xr="xr_make,xr_break" breakTime="break-time"
          breakTimeColumn="break_time_ms" usualBreakTime="by voltage"/>
    </method>
  </extension>
  <extension point="org.faultline.study.catalogs">
    <catalog id="spen-annex-1" name="SPEN Annex 1" file="catalogs/spen-annex-1.faultline"/>
  </extension>
</plugin>
