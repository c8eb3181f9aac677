@echo off
rem Runs pep. JAVA_HOME chooses the Java; PEP_JAVA_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "PEP_JAVA=java"
if defined JAVA_HOME set "PEP_JAVA=%JAVA_HOME%\bin\java"
"%PEP_JAVA%" -XX:MaxRAMPercentage=85 -XX:+UseSerialGC -XX:-UsePerfData %PEP_JAVA_OPTS% -jar "%~dp0..\silverpep.jar" %*
exit /b %ERRORLEVEL%
