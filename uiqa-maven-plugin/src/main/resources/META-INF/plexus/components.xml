<?xml version="1.0" encoding="UTF-8"?>
<!-- Declared here because Maven 3.8 cannot scan Java 17 classes for annotations. -->
<component-set>
  <components>
    <component>
      <role>org.codehaus.plexus.component.configurator.ComponentConfigurator</role>
      <role-hint>uiqa</role-hint>
      <implementation>io.uiqa.maven.RawConfigurator</implementation>
    </component>
  </components>
</component-set>
