@echo off
rem Compiles, runs the test, and writes dist\@ID@.jar. Needs a JDK of 21 or newer, in JAVA_HOME or on the PATH.
setlocal
cd /d "%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" Build.java
exit /b %ERRORLEVEL%
