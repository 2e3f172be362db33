<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.formats">
    <format id="workbook" name="Workbook" extensions="xlsx"
        reader="org.faultline.format.tables.WorkbookFormat" writer="org.faultline.format.tables.WorkbookFormat"/>
    <format id="csv" name="Folder of CSV files" extensions="csv" parts="csv"
        reader="org.faultline.format.tables.CsvFormat" writer="org.faultline.format.tables.CsvFormat"/>
  </extension>
</plugin>
