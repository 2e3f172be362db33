<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.formats">
    <format id="cgmes" name="CGMES 2.4.15 or 3.0, as a zip or a folder" extensions="zip,xml" parts="xml"
        reader="org.faultline.format.cgmes.CgmesReader"/>
  </extension>
</plugin>
