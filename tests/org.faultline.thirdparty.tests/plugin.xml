<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:thirdparty:gear" class="org.faultline.thirdparty.tests.Gear"/>
    <package uri="urn:thirdparty:dead" class="org.faultline.thirdparty.tests.Stillborn"/>
  </extension>
  <extension point="org.faultline.study.methods">
    <method id="throws" name="Throws" class="org.faultline.thirdparty.tests.Broken"/>
    <method id="absent" name="Has no class" class="org.faultline.thirdparty.tests.Absent"/>
    <method id="stillborn" name="Fails to initialise" class="org.faultline.thirdparty.tests.Stillborn"/>
    <method id="misfit" name="Is no method" class="org.faultline.thirdparty.tests.Echo"/>
    <method id="sum" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents title="Sums" initial="sum_ka" peak="top_ka" breaking="late_ka" breakTime="delay"/>
    </method>
    <method id="sum-initial" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka"/>
    </method>
    <method id="sum-misspelt" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka" peek="top_ka"/>
    </method>
    <method id="sum-no-setting" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka" breakTime="tmin"/>
    </method>
    <method id="sum-no-time" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka" breakTime="kappa"/>
    </method>
    <method id="sum-no-column" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka" peak="ip_ka"/>
    </method>
    <method id="sum-amperes" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_a"/>
    </method>
    <method id="sum-no-duration" name="Adds feeders" class="org.faultline.thirdparty.tests.FeederSumMethod">
      <currents initial="sum_ka" thermal="sum_ka"/>
    </method>
    <method id="classless" name="Names no class"/>
    <method id="IEC60909" name="Takes a built-in id" class="org.faultline.thirdparty.tests.Broken"/>
  </extension>
  <extension point="org.faultline.study.formats">
    <format id="broken" name="Broken" extensions="broken,faultline" reader="org.faultline.thirdparty.tests.Broken" writer="org.faultline.thirdparty.tests.Broken"/>
    <format id="endless" name="Has no ending" reader="org.faultline.thirdparty.tests.Broken"/>
  </extension>
  <extension point="org.faultline.study.reports">
    <report id="broken" name="Broken" extensions="broken" writer="org.faultline.thirdparty.tests.Broken"/>
  </extension>
  <extension point="org.faultline.study.rules">
    <rule id="broken" class="org.faultline.thirdparty.tests.Broken"/>
    <rule id="stillborn" class="org.faultline.thirdparty.tests.Stillborn"/>
    <rule id="classless"/>
    <rule id="zones" class="org.faultline.thirdparty.tests.ZoneRule"/>
  </extension>
  <extension point="org.faultline.study.catalogs">
    <catalog id="absent" name="Absent" file="absent.faultline"/>
  </extension>
  <extension point="org.faultline.study.commands">
    <command name="echo" summary="Writes its words" class="org.faultline.thirdparty.tests.Echo"/>
    <command name="broken" summary="Throws" class="org.faultline.thirdparty.tests.Broken"/>
    <command name="stillborn" summary="Fails to initialise" class="org.faultline.thirdparty.tests.Stillborn"/>
    <command name="check" summary="Takes a built-in name" class="org.faultline.thirdparty.tests.Echo"/>
    <command name="mute" class="org.faultline.thirdparty.tests.Echo"/>
  </extension>
  <extension point="org.faultline.ui.resultViews">
    <view id="classless" name="Names no class"/>
  </extension>
</plugin>
