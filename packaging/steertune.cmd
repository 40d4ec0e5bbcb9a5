@echo off
rem Runs steertune from its unpacked archive. The Unix launcher explains the options.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
rem Java 8 and 11 refuse this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava
if not exist "%~dp0steertune.jar" goto noJar

set "JARS=%~dp0steertune.jar"
if exist "%~dp0trainer\steertune-trainer.jar" set "JARS=%JARS%;%~dp0trainer\steertune-trainer.jar"
if defined STEERTUNE_CLASSPATH set "JARS=%JARS%;%STEERTUNE_CLASSPATH:"=%"

set "OPTIONS=-XX:+UseParallelGC --enable-native-access=ALL-UNNAMED"
set "JIT=-XX:InlineSmallCode=600 -XX:FreqInlineSize=100 -XX:LoopUnrollLimit=0 -XX:-LoopUnswitching -XX:-PartialPeelLoop"
set "JIT=%JIT% -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=5000"
set "JIT=%JIT% -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000"
if not "%~1"=="worker" if not "%~1"=="serve" set "OPTIONS=%OPTIONS% %JIT%"
for %%C in (tune train resume reproduce evaluate worker serve) do if "%~1"=="%%C" call :longCommand

"%JAVA%" %OPTIONS% %STEERTUNE_JAVA_OPTS% -cp "%JARS%" dev.steertune.app.internal.Main %*
exit /b %ERRORLEVEL%

rem Java prints one warning for the Vector API. A batch file cannot filter it out and keep the exit code.
:longCommand
set "OPTIONS=%OPTIONS% -XX:MaxNewSize=80m"
"%JAVA%" --describe-module jdk.incubator.vector >nul 2>&1 && set "OPTIONS=%OPTIONS% --add-modules=jdk.incubator.vector"
exit /b 0

:noJava
echo steertune: "%JAVA%" is missing or too old; install Java 17 or newer, and put it on PATH or in JAVA_HOME 1>&2
exit /b 1

:noJar
echo steertune: "%~dp0steertune.jar" is missing; unpack the whole archive, and leave this launcher in its folder 1>&2
exit /b 1
