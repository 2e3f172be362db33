<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.faultline.feature"><category name="faultline"/></feature>
  <category-def name="faultline" label="Faultline"/>
</site>
