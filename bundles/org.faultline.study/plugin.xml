<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Calculation methods" schema="schema/methods.exsd"/>
  <extension-point id="formats" name="Network file formats" schema="schema/formats.exsd"/>
  <extension-point id="reports" name="Report writers" schema="schema/reports.exsd"/>
  <extension-point id="catalogs" name="Equipment catalogs" schema="schema/catalogs.exsd"/>
  <extension-point id="rules" name="Validation rules" schema="schema/rules.exsd"/>
  <extension-point id="equipment" name="Kinds of element" schema="schema/equipment.exsd"/>
  <extension-point id="commands" name="Command-line verbs" schema="schema/commands.exsd"/>

  <extension point="org.faultline.study.formats">
    <format id="faultline" name="Faultline network" extensions="faultline"
        reader="org.faultline.study.internal.NativeFormat" writer="org.faultline.study.internal.NativeFormat"/>
  </extension>
  <extension point="org.faultline.study.catalogs">
    <catalog id="iec-tr-60909-4" name="IEC TR 60909-4" file="catalogs/iec-tr-60909-4.faultline"/>
  </extension>
</plugin>
