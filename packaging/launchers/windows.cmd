@echo off
title CountdownDb
if not exist "%~dp0program\countdowndb.exe" (
  echo CountdownDb cannot start from inside its zip file. Right-click the zip file, choose "Extract All",
  echo and double-click "Start CountdownDb" in the new folder.
  pause
  exit /b 2
)
"%~dp0program\countdowndb.exe" serve --open %*
rem The window stays if there is an error to read. 130 is an ordinary stop.
set status=%errorlevel%
if not %status% == 0 if not %status% == 130 pause
exit /b %status%
