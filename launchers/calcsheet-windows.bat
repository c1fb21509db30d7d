@echo off
rem Double-click to open the app, or drop a job's folder on this file. start_windows.py does the work.
setlocal DisableDelayedExpansion
title calcsheet - close this window to stop it
set "start=%~dp0start_windows.py"
set "CALCSHEET_LAUNCHER=%~nx0"
set status=1
if not exist "%start%" goto alone

rem cmd cuts a dropped path at an ampersand, unless it has a space too. So the whole line goes along.
setlocal EnableDelayedExpansion
set "CALCSHEET_LINE=!cmdcmdline!"
setlocal DisableDelayedExpansion

rem Each is tried, since Windows has a python.exe that only advertises the Store.
set "python=py -3"
call %python% -c "pass" >nul 2>nul
if "%errorlevel%"=="0" goto found
set "python=python"
call %python% -c "pass" >nul 2>nul
if "%errorlevel%"=="0" goto found
echo Python was not found. Install it from https://www.python.org/downloads/, and start again.
goto failed

:alone
echo calcsheet's other files are not beside this one. If it is in a zip file, extract all of that first.
echo To start it from elsewhere, make a shortcut and not a copy.
goto failed

:found
%python% "%start%" %*
set status=%errorlevel%
if "%status%"=="0" goto done
if "%status%"=="130" goto done
echo calcsheet has stopped. The reason is above.

:failed
pause

:done
rem If cmd was started for this file alone, end it, or it would run what follows that cut as a command.
setlocal EnableDelayedExpansion
set "line=x!cmdcmdline!"
if not "!line:%CALCSHEET_LAUNCHER%=!"=="!line!" exit %status%
exit /b %status%
