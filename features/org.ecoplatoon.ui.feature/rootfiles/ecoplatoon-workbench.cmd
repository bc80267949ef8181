@echo off
rem Starts the workbench. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "OPTIONS=-Xmx2g --enable-native-access=ALL-UNNAMED"
call "%~dp0launch.cmd" before
if not defined LAUNCHER exit /b 2
"%JAVA%" -XshowSettings:properties -version >"%STATE%\java.txt" 2>&1
find "os.arch = aarch64" "%STATE%\java.txt" >nul
if errorlevel 1 goto start
echo error: there is no workbench for a Java for ARM. Set JAVA_HOME to a Java for x86-64, or use the command line. 1>&2
rmdir /s /q "%STATE%"
exit /b 2

:start
rem cmd would split the arguments at = and , so they go on whole. After -vmargs, Equinox takes none as its own.
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%LAUNCHER%" -vmargs %*
set "CODE=%ERRORLEVEL%"
call "%~dp0launch.cmd" after
exit /b %CODE%
