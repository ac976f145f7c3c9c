@echo off
rem Makes the class-data archive that shortens start-up. It holds only for the folder where it was made.
setlocal
pushd "%~dp0"
if errorlevel 1 exit /b 1
set "JAVA_TOOL_OPTIONS=-Xshare:dump -XX:SharedClassListFile=classes.lst"
..\bin\windroom.exe --version >nul
set result=%errorlevel%
popd
exit /b %result%
