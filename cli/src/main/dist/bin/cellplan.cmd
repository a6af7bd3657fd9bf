@echo off
rem Runs cellplan from the jars in ..\lib. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -Xmn192m -Xms256m %JAVA_OPTS% -cp "%~dp0..\lib\*" org.cellplan.internal.cli.Main %*
exit /b %ERRORLEVEL%
