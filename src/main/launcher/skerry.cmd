@echo off
rem Starts Skerry on Windows, as bin\skerry.cmd beside lib\.
rem   JAVA_HOME         the Java to use, 17 or later; otherwise the one on the PATH
rem   SKERRY_JAVA_OPTS  more options for it, such as -Xmx8g
rem   SKERRY_CLASSPATH  jars with plug-ins
setlocal DisableDelayedExpansion
set "libraries=%~dp0..\lib"
if not exist "%libraries%\skerry.jar" goto no_jar
set "jars=%libraries%\*"
if defined SKERRY_CLASSPATH set "jars=%jars%;%SKERRY_CLASSPATH%"

set "java=java"
if not defined JAVA_HOME goto found
rem It is often set with quotes around it.
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java.exe"
:found

rem Java 17 is the first to know this option.
set "native=--enable-native-access=ALL-UNNAMED"
"%java%" %native% -version >nul 2>&1
if errorlevel 1 goto no_java

rem Java 23 and later warn about Akka's use of Unsafe without this option, and earlier ones refuse it.
set "unsafe=--sun-misc-unsafe-memory-access=allow"
"%java%" %unsafe% -version >nul 2>&1
if errorlevel 1 set "unsafe="

set "options=@%libraries%\jvm.options"
"%java%" --describe-module jdk.incubator.vector >nul 2>&1
if not errorlevel 1 goto start
echo warning: this Java lacks the module jdk.incubator.vector, so structures are analysed far more slowly 1>&2
set "options=-Dslf4j.internal.verbosity=ERROR"

:start
"%java%" "%options%" -Xlog:disable %native% %unsafe% %SKERRY_JAVA_OPTS% -cp "%jars%" dev.skerry.cli.Main %*
exit /b %errorlevel%

:no_java
echo skerry: no Java 17 or later was found: install one, or set JAVA_HOME to one 1>&2
exit /b 1

:no_jar
echo skerry: lib\skerry.jar is missing: keep bin and lib together 1>&2
exit /b 1
