<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.methods">
    <method id="loadflow" name="Load flow" class="org.faultline.loadflow.LoadFlowMethod"/>
  </extension>
</plugin>
