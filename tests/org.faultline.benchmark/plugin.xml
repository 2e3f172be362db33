<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.faultline.study.commands">
    <command name="benchmark" summary="Times the product" class="org.faultline.benchmark.Benchmark"/>
  </extension>
  <extension id="empty" point="org.eclipse.core.runtime.applications">
    <application><run class="org.faultline.benchmark.Empty"/></application>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.faultline.benchmark.WorkbenchBenchmark"/>
  </extension>
</plugin>
