@echo off
rem Starts the headless product. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "STATE=%TEMP%\ecoplatoon-%RANDOM%%RANDOM%"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
"%JAVA%" -Xmx1g -XX:+UseSerialGC --add-exports=java.base/jdk.internal.module=ALL-UNNAMED "-Dosgi.configuration.area=%STATE%" -Dosgi.instance.area=@none -Declipse.consoleLog=true %JAVA_OPTS% -jar "%LAUNCHER%" %*
set CODE=%ERRORLEVEL%
rmdir /s /q "%STATE%"
exit /b %CODE%
