@echo off
rem Runs Understory from its unpacked archive. It needs only Java 17 or later, and works from any folder.
setlocal
set "root=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo Understory needs Java 17 or later, and it was not found. 1>&2
  pause
  exit /b 1
)
"%java%" -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %UNDERSTORY_JAVA_OPTIONS% ^
  "-Dunderstory.root=%root%" "-Dunderstory.launcher=%~f0" -cp "%root%\lib\*;%root%\lib\windows\*" ^
  dev.understory.editor.cli.Main %*
exit /b %errorlevel%
