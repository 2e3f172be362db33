<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Calculation methods" schema="schema/methods.exsd"/>
  <extension-point id="formats" name="Network file formats" schema="schema/formats.exsd"/>

  <extension point="org.faultline.study.formats">
    <format id="faultline" name="Faultline network" extensions="faultline"
        reader="org.faultline.study.internal.NativeFormat" writer="org.faultline.study.internal.NativeFormat"/>
  </extension>
</plugin>
