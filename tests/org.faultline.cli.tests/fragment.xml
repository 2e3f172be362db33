<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.faultline.study.methods">
    <method id="ohm" name="Ohm's law, 100 % for tests" class="org.faultline.cli.OhmMethod"/>
  </extension>
</fragment>
