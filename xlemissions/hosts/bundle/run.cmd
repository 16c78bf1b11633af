@echo off
if not exist "%~dp0program\python.exe" goto packed
"%~dp0program\python.exe" -B -s -m xlemissions.hosts.bundle.setup {verb}
set status=%errorlevel%
goto end
:packed
chcp 65001 >nul
echo Сначала распакуйте весь архив: правая кнопка мыши, «Извлечь все».
echo Unpack the whole zip first: right-click it and choose Extract All.
set status=2
:end
pause
exit /b %status%
