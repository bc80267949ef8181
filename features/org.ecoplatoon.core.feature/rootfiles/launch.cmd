@echo off
rem Called by a product's script, with its JVM options in OPTIONS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "STATE=%TEMP%\ecoplatoon-%RANDOM%%RANDOM%"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
set ARGUMENTS=
:mark
if "%~1"=="" goto start
set ARGUMENTS=%ARGUMENTS% "arg:%~1"
shift /1
goto mark
:start
"%JAVA%" %OPTIONS% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED "-Dosgi.configuration.area=%STATE%" "-Dosgi.instance.area=%STATE%\workspace" -Declipse.consoleLog=true -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%LAUNCHER%" %ARGUMENTS%
set CODE=%ERRORLEVEL%
rmdir /s /q "%STATE%"
exit /b %CODE%
