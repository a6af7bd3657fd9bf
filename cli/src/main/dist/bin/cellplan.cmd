@echo off
rem Runs cellplan from the jars in ..\lib. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED -XX:+UseParallelGC -Xmn192m -Xms256m -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=8 -XX:LoopOptsCount=5 -XX:-UseSuperWord -XX:LoopUnrollLimit=0 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.cellplan.internal.cli.Main %*
exit /b %ERRORLEVEL%
