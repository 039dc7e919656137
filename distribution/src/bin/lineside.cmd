@echo off
rem Runs Lineside from its unpacked archive.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo lineside: Java 17 or later is not found; install it, or correct JAVA_HOME 1>&2
  exit /b 2
)
if "%~1"=="train" (
  echo lineside: this archive has no training; use a checkout 1>&2
  exit /b 2
)

for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%ROOT%\config\jvm\environment") do (
  if not defined %%a set "%%a=%%b"
)
set "OWN=%ROOT%\config\jvm\%~1.options"
if not exist "%OWN%" set "OWN=%ROOT%\config\jvm\all.options"
set "CLASSES=%ROOT%\lib\*"
if defined LINESIDE_CLASSPATH set "CLASSES=%LINESIDE_CLASSPATH%;%CLASSES%"

"%JAVA%" "@%ROOT%\config\jvm\all.options" "@%OWN%" "-Dlineside.launcher=%~f0" %LINESIDE_JAVA_OPTS% ^
  -cp "%CLASSES%" lineside.app.Lineside %*
exit /b %ERRORLEVEL%
