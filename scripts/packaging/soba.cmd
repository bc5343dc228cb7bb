@echo off
rem The command line of the packaged app. Soba.exe has no console, and one set of Java options for everything.
setlocal
set "KIND=window"
for %%C in (new check format nodes export merge schema) do if "%~1"=="%%C" set "KIND=brief"
for %%C in (serve data) do if "%~1"=="%%C" set "KIND=%%C"
rem Soba writes UTF-8.
chcp 65001 >nul
"%~dp0..\..\runtime\bin\java" "@%~dp0%KIND%.options" "-Dsoba.launcher=%~f0" -Dfile.encoding=UTF-8 -cp "%~dp0..\*" dev.soba.app.cli.Main %*
exit /b %ERRORLEVEL%
