<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.commands">
    <command name="script" summary="Runs a Groovy script" class="org.faultline.script.ScriptCommand"/>
  </extension>
</plugin>
