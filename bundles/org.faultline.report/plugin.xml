<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.reports">
    <report id="html" name="Web page" extensions="html,htm" writer="org.faultline.report.html.HtmlReport"/>
    <report id="pdf" name="PDF document" extensions="pdf" writer="org.faultline.report.pdf.PdfReport"/>
    <report id="xlsx" name="Workbook" extensions="xlsx" writer="org.faultline.report.xlsx.WorkbookReport"/>
  </extension>
</plugin>
