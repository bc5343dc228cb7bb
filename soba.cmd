@echo off
rem Runs Soba from source, building it first if the sources have changed.
setlocal
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0scripts\build-if-changed.ps1" || exit /b 1
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS="
if "%~1"=="serve" set "OPTIONS=-XX:+UseSerialGC -Xms48m -Xmn32m -XX:CICompilerCount=6 -XX:-UseDynamicNumberOfCompilerThreads -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000"
if "%~1"=="data" set "OPTIONS=-XX:+UseSerialGC -Xmn32m -XX:FreqInlineSize=100 -XX:InlineSmallCode=600"
rem Soba writes UTF-8.
chcp 65001 >nul
"%JAVA%" %OPTIONS% "-Dsoba.launcher=%~f0" -Dfile.encoding=UTF-8 "@%~dp0editor-app\target\launcher\arguments" dev.soba.app.cli.Main %*
exit /b %ERRORLEVEL%
