@echo off
rem Starts the workbench. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "OPTIONS=-Xmx2g --enable-native-access=ALL-UNNAMED"
call "%~dp0launch.cmd" before
if not defined LAUNCHER exit /b 2
rem cmd would split the arguments at = and , so they go on whole. After -vmargs, Equinox takes none as its own.
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%LAUNCHER%" -vmargs %*
set "CODE=%ERRORLEVEL%"
call "%~dp0launch.cmd" after
exit /b %CODE%
