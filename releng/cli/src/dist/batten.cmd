@echo off
rem Batten's command line. It needs Java 17 or later, from JAVA_HOME or the PATH.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC %BATTEN_JAVA_OPTIONS% -jar "%~dp0lib\launcher.jar" %*
exit /b %errorlevel%
