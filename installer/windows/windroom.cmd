@"%~dp0windroom.exe" %*
@exit /b %errorlevel%
