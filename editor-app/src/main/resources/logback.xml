<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss} %level %message%n</pattern>
    </encoder>
  </appender>

  <!-- Soba reports a failed start itself, in plainer words. -->
  <logger name="io.javalin.Javalin" level="OFF"/>

  <!-- What workflows write to the console. -->
  <logger name="workflow" level="INFO"/>

  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
