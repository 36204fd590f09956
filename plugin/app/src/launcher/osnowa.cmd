@echo off
rem Starts Osnowa from the application archive. The shell launcher beside it gives the reasons.
setlocal DisableDelayedExpansion
set "OSNOWA_LIB=%~dp0lib"
for %%J in (java.exe) do set "OSNOWA_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "OSNOWA_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%OSNOWA_JAVA%" goto refuse_java

rem QuickStart explains this folder. Its name must change with the build, the jars' paths and dates, and Java.
for /f "usebackq" %%B in ("%OSNOWA_LIB%\build-id") do set "OSNOWA_KEY=%%B"
for %%J in ("%OSNOWA_JAVA%") do for %%L in ("%OSNOWA_LIB%\osnowa.jar") do set "OSNOWA_KEY=%OSNOWA_KEY%-%%~zJ-%%~tJ-%%~tL"
set "OSNOWA_KEY=%OSNOWA_KEY:/=%-%OSNOWA_LIB:\=-%"
set "OSNOWA_CACHE=%LOCALAPPDATA%\osnowa\%OSNOWA_KEY::=%"
if not exist "%OSNOWA_CACHE%" (
  "%OSNOWA_JAVA%" --dry-run -jar "%OSNOWA_LIB%\osnowa.jar" >nul 2>&1
  if errorlevel 1 goto refuse_java
)
if defined LOCALAPPDATA if not exist "%OSNOWA_CACHE%" "%OSNOWA_JAVA%" -cp "%OSNOWA_LIB%\osnowa.jar" org.osnowa.app.cli.QuickStart "%OSNOWA_CACHE%" <nul >nul 2>&1

rem Only the sizes of the first files are looked at: cmd would trip over some text in other arguments.
set OSNOWA_SHORT="@%OSNOWA_LIB%\short-run-options"
for %%S in (0 %~z2 %~z3) do if %%S GEQ 12000000 set "OSNOWA_SHORT="
for %%C in (serve compare-methods) do if "%~1"=="%%C" set "OSNOWA_SHORT="

"%OSNOWA_JAVA%" "@%OSNOWA_LIB%\java-options" %OSNOWA_SHORT% "-XX:SharedArchiveFile=%OSNOWA_CACHE%\classes.jsa" "-Dorg.sqlite.lib.path=%OSNOWA_CACHE%" %OSNOWA_JAVA_OPTIONS% -jar "%OSNOWA_LIB%\osnowa.jar" %*
exit /b %errorlevel%

:refuse_java
echo Error: Osnowa needs Java 25 or newer. Install it, or point JAVA_HOME at it. 1>&2
exit /b 1
