@echo off
rem Starts the headless product. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "OPTIONS=-Xmx1g -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -XX:InitialRAMPercentage=4"
call "%~dp0launch.cmd" before
if not defined LAUNCHER exit /b 2
rem cmd would split the arguments at = and , so they go on whole. After -vmargs, Equinox takes none as its own.
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%LAUNCHER%" -vmargs %*
set "CODE=%ERRORLEVEL%"
call "%~dp0launch.cmd" after
exit /b %CODE%
