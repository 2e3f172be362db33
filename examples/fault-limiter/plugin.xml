<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:example:limiter" location="model/limiter.ecore"/>
  </extension>
  <extension point="org.faultline.study.equipment">
    <kind id="limiter" uri="urn:example:limiter" type="FaultLimiter" role="series"
        class="com.example.limiter.LimiterModel">
      <line points="0,-20 0,-13"/>
      <outline points="-12,-13 12,-13 12,13 -12,13"/>
      <line points="-8,8 -2,8 2,-8 8,-8"/>
      <line points="0,13 0,20"/>
    </kind>
  </extension>
  <extension point="org.faultline.study.methods">
    <method id="limiter" name="Prospective and limited currents of fault current limiters"
        class="com.example.limiter.LimiterMethod"/>
    <method id="first-cycle" name="First-cycle and interrupting currents, with one limiter failed"
        class="com.example.limiter.FirstCycleMethod">
      <currents title="first-cycle study" initial="first_ka" peak="crest_ka" breaking="parting_ka" earth="earth_ka"
          breakTime="parting-time"/>
    </method>
  </extension>
  <extension point="org.faultline.study.rules">
    <rule id="limiter-bypass" class="com.example.limiter.BypassRule"/>
  </extension>
  <extension point="org.faultline.ui.resultViews">
    <view id="limiters" name="Limiters" class="com.example.limiter.LimiterView"/>
  </extension>
</plugin>
