@echo off
rem Runs pep. JAVA_HOME chooses the Java; PEP_JAVA_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "PEP_JAVA=java"
if defined JAVA_HOME set "PEP_JAVA=%JAVA_HOME%\bin\java"
rem The script pep has the same options, and gives their reasons.
set "PEP_OPTIONS=-XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:CompileCommand=quiet"
set "PEP_OPTIONS=%PEP_OPTIONS% -XX:CompileCommand=dontinline,org.silverpep.internal.sdp.*::*"
set "PEP_OPTIONS=%PEP_OPTIONS% -XX:CompileCommand=dontinline,org.silverpep.internal.linalg.*::*"
rem The user's collector and heap win, wherever Java takes them from. A file of options may hold one.
set "PEP_PLACES=PEP_JAVA_OPTS= JDK_JAVA_OPTIONS= JAVA_TOOL_OPTIONS= _JAVA_OPTIONS="
set | findstr /b /i "%PEP_PLACES%" | findstr "UseSerialGC +UseParallelGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC +AggressiveHeap @ XX:Flags= XX:VMOptionsFile=" >nul
if errorlevel 1 set "PEP_OPTIONS=%PEP_OPTIONS% -XX:+UseSerialGC"
set | findstr /b /i "%PEP_PLACES%" | findstr "MaxRAMPercentage=" >nul
if errorlevel 1 set "PEP_OPTIONS=%PEP_OPTIONS% -XX:MaxRAMPercentage=85"
"%PEP_JAVA%" %PEP_OPTIONS% %PEP_JAVA_OPTS% -jar "%~dp0..\silverpep.jar" %*
exit /b %ERRORLEVEL%
