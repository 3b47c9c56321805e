@echo off
rem Runs Faultline. JAVA_HOME picks the Java; FAULTLINE_OPTS adds options for it, such as -Xmx2g.
setlocal
set "faultline_java=java"
if defined JAVA_HOME set "faultline_java=%JAVA_HOME%\bin\java.exe"
"%faultline_java%" -version >nul 2>&1
if errorlevel 1 (
  echo faultline: Java 17 or newer is needed, and was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem A command ends before the optimising compiler would pay for itself.
set "faultline_tuning=-XX:TieredStopAtLevel=1"
if "%~1"=="" set "faultline_tuning="
if "%~1"=="serve" set "faultline_tuning="

rem Output is UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "faultline_page=%%p"
chcp 65001 >nul <nul
"%faultline_java%" %faultline_tuning% %FAULTLINE_OPTS% -jar "%~dp0..\lib\faultline.jar" %*
set "faultline_status=%errorlevel%"
chcp %faultline_page% >nul <nul
exit /b %faultline_status%
