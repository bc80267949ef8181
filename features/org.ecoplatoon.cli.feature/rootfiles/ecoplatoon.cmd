@echo off
rem Starts the headless product. Needs Java 21 or newer, in JAVA_HOME or on the PATH.
setlocal
set "OPTIONS=-Xmx1g -XX:+UseSerialGC"
call "%~dp0launch.cmd" %*
