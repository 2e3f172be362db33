<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.formats">
    <format id="psse" name="PSS/E RAW, with the SEQ file beside it" extensions="raw,seq"
        reader="org.faultline.format.psse.PsseReader"/>
  </extension>
</plugin>
