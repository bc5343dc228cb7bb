<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{ISO8601, UTC} %-5level %logger{0} %message%n</pattern>
    </encoder>
  </appender>

  <!-- The server reports a failed start itself, in plainer words. -->
  <logger name="io.javalin.Javalin" level="OFF"/>
  <logger name="dev.soba" level="${soba.logLevel:-INFO}"/>
  <logger name="workflow" level="${soba.logLevel:-INFO}"/>

  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
