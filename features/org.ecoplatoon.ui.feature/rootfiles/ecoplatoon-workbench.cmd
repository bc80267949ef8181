@echo off
rem Starts the workbench. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "OPTIONS=-Xmx2g --enable-native-access=ALL-UNNAMED"
call "%~dp0launch.cmd" %*
