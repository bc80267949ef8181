@echo off
rem Called by a product's script before it starts Java, with its JVM options in OPTIONS, and again after.
goto %1

:before
set "LAUNCHER="
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "STATE=%TEMP%\ecoplatoon-%RANDOM%%RANDOM%"
rem Scripts that start in the same second draw the same numbers.
mkdir "%STATE%" 2>nul
if not errorlevel 1 goto check
if exist "%STATE%" goto before
echo error: the temporary folder cannot be written. Set TEMP to one that can. 1>&2
goto :eof

:check
set "VERSION=java 0"
"%JAVA%" --version >"%STATE%\java.txt" 2>nul
set /p VERSION=<"%STATE%\java.txt"
set "MAJOR=0"
for /f "tokens=2 delims=.- " %%v in ("%VERSION%") do set "MAJOR=%%v"
if %MAJOR% GEQ 21 goto options
echo error: no Java 21 or newer was found. Install one, and set JAVA_HOME to its folder. 1>&2
rmdir /s /q "%STATE%"
goto :eof

:options
pushd "%~dp0plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%~dp0plugins\%%j"
popd
if not defined LAUNCHER echo error: the folder plugins is damaged. Unpack the archive again. 1>&2
set OPTIONS=%OPTIONS% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow
set OPTIONS=%OPTIONS% "-Dosgi.configuration.area=%STATE%" "-Dosgi.instance.area=%STATE%\workspace" "-Dosgi.logfile=%STATE%.log"
set OPTIONS=%OPTIONS% -Decoplatoon.arguments=eclipse.vmargs
goto :eof

:after
rmdir /s /q "%STATE%"
if not exist "%STATE%.log" goto :eof
if "%CODE%"=="13" goto failed
type "%STATE%.log" 1>&2
del "%STATE%.log"
goto :eof

:failed
echo error: EcoPlatoon could not start. Unpack it again, and check JAVA_OPTS. The log "%STATE%.log" says why. 1>&2
