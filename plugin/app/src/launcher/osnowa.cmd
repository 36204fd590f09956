@echo off
rem Starts Osnowa from the application archive.
setlocal
set "OSNOWA_JAVA=java"
if defined JAVA_HOME set "OSNOWA_JAVA=%JAVA_HOME%\bin\java.exe"
"%OSNOWA_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Error: Osnowa needs Java 17 or newer. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 1
)
"%OSNOWA_JAVA%" "@%~dp0lib\java-options" %OSNOWA_JAVA_OPTIONS% -jar "%~dp0lib\osnowa.jar" %*
exit /b %errorlevel%
