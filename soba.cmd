@echo off
rem Runs Soba from source, building it first if the sources have changed.
setlocal
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0scripts\build-if-changed.ps1" || exit /b 1
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "KIND=window"
for %%C in (new check format nodes export merge schema) do if "%~1"=="%%C" set "KIND=brief"
for %%C in (serve data) do if "%~1"=="%%C" set "KIND=%%C"
rem Soba writes UTF-8.
chcp 65001 >nul
"%JAVA%" "@%~dp0scripts\launcher\%KIND%.options" "-Dsoba.launcher=%~f0" -Dfile.encoding=UTF-8 "@%~dp0editor-app\target\launcher\arguments" dev.soba.app.cli.Main %*
exit /b %ERRORLEVEL%
