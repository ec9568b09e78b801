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
rem An archive of the editor's classes shortens every launch. The editor makes it from a list of what it has loaded.
set "classes=%root%\lib\classes.jsa"
set "list=%TEMP%\understory-classes.list"
set sharing=
if "%~1"=="" set sharing="-XX:DumpLoadedClassList=%list%" "-Dunderstory.classList=%list%" "-Dunderstory.classes=%classes%"
if exist "%classes%" set sharing="-XX:SharedArchiveFile=%classes%" -Xlog:cds=off "-Dunderstory.classes=%classes%"
rem On two cores Java's optimising compiler would take its time from the window and the brush.
set tuning=
if "%~1"=="" set tuning=-XX:TieredStopAtLevel=1
if exist "%~1\project.json" set tuning=-XX:TieredStopAtLevel=1
if not "%NUMBER_OF_PROCESSORS%"=="1" if not "%NUMBER_OF_PROCESSORS%"=="2" set tuning=
"%java%" %tuning% %sharing% -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %UNDERSTORY_JAVA_OPTIONS% ^
  "-Dunderstory.root=%root%" "-Dunderstory.launcher=%~f0" -cp "%root%\lib\*;%root%\lib\windows\*" ^
  dev.understory.editor.cli.Main %*
exit /b %errorlevel%
