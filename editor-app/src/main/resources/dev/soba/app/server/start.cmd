@echo off
rem Runs the server until it is stopped with Ctrl+C. README.md lists its settings.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -Dfile.encoding=UTF-8 -XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%~dp0server.jar"
